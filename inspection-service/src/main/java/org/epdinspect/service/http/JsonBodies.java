package org.epdinspect.service.http;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.json.Json;

/** Reads a request's record, and refuses an empty body where the stock reader would pass null. */
@Provider
@Consumes(MediaType.APPLICATION_JSON)
public final class JsonBodies implements MessageBodyReader<Record> {
    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type.isRecord();
    }

    @Override
    public Record readFrom(
            Class<Record> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        Record value = Json.MAPPER.readValue(body.readAllBytes(), type);
        if (value == null) {
            throw new BadInput("The body must be a JSON object.", "请求体必须是 JSON 对象。");
        }
        return value;
    }
}
