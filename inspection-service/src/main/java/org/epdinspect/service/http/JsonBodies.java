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
import org.epdinspect.service.refusal.Refusal;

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
        // A chunked body declares no length, so RequestGuard could not refuse it.
        int limit = RequestGuard.BODY_LIMIT_MB * RequestGuard.MB;
        byte[] json = body.readNBytes(limit + 1);
        if (json.length > limit) {
            throw new Refusal(Refusal.Kind.TOO_LARGE, "too-large", RequestGuard.tooLarge(RequestGuard.BODY_LIMIT_MB));
        }
        Record value = Json.MAPPER.readValue(json, type);
        if (value == null) {
            throw new BadInput("The body must be a JSON object.", "请求体必须是 JSON 对象。");
        }
        return value;
    }
}
