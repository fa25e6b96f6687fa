package org.epdinspect.service.http;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem.HttpMethod;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Completes one operation from the Java method that serves it. */
final class SchemaRoute {
    private final Operation operation;
    private final Method method;
    private final SchemaTypes types;

    /** The scanner is set to give each operation the id {@code PACKAGE.CLASS_METHOD}. */
    SchemaRoute(Operation operation, SchemaTypes types) {
        this.operation = operation;
        this.method = methodNamed(operation.getOperationId());
        this.types = types;
    }

    void complete(HttpMethod verb, String path) {
        operation.setOperationId(idOf(verb.name().toLowerCase(Locale.ROOT), path));
        for (java.lang.reflect.Parameter given : method.getParameters()) {
            Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of()).stream()
                    .filter(parameter -> given.getName().equals(parameter.getName()))
                    .forEach(parameter -> types.follow(parameter.getSchema(), given.getParameterizedType()));
            if (given.getType().isRecord() && operation.getRequestBody() != null) {
                describe(operation.getRequestBody().getContent(), given.getParameterizedType());
            }
        }
        APIResponses responses = operation.getResponses();
        ResponseStatus status = method.getAnnotation(ResponseStatus.class);
        APIResponse assumed = responses.getAPIResponse("200");
        if (status != null && assumed != null) {
            responses.removeAPIResponse("200");
            responses.addAPIResponse(Integer.toString(status.value()), assumed.description(null));
        }
        APIResponseSchema declared = method.getAnnotation(APIResponseSchema.class);
        responses.getAPIResponses().forEach((code, response) -> {
            if (code.startsWith("2")) {
                if (response.getDescription() == null) {
                    response.setDescription(
                            HttpResponseStatus.valueOf(Integer.parseInt(code)).reasonPhrase());
                }
                describe(response.getContent(), declared == null ? method.getGenericReturnType() : declared.value());
            }
        });
    }

    /** Made from the route alone, so that it lasts as long as the route: GET /lots/{lotId}/units is getLotUnits. */
    static String idOf(String verb, String path) {
        StringBuilder id = new StringBuilder(verb);
        String words = path.replaceFirst("^/api/v1", "")
                .replaceAll("ies/\\{[^}]*}", "y")
                .replaceAll("s?/\\{[^}]*}", "");
        for (String word : words.split("[^A-Za-z0-9]+", -1)) {
            id.append(word.isEmpty() ? "" : Character.toUpperCase(word.charAt(0)) + word.substring(1));
        }
        return id.toString();
    }

    /** A body without a schema is a file. */
    private void describe(@Nullable Content content, Type type) {
        if (content != null) {
            content.getMediaTypes().values().forEach(body -> {
                if (body.getSchema() == null) {
                    body.setSchema(file());
                } else {
                    types.follow(body.getSchema(), type);
                }
            });
        }
    }

    static Schema file() {
        return OASFactory.createSchema().addType(SchemaType.STRING).format("binary");
    }

    private static Method methodNamed(String id) {
        int cut = id.lastIndexOf('_');
        try {
            return Stream.of(Class.forName(
                                    id.substring(0, cut),
                                    false,
                                    Thread.currentThread().getContextClassLoader())
                            .getMethods())
                    .filter(method -> method.getName().equals(id.substring(cut + 1)))
                    .findFirst()
                    .orElseThrow();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
