package org.epdinspect.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.epdinspect.service.json.Json;

/** A client of one server. A path without a leading slash is under {@code /api/v1}. */
public record Api(String address, Map<String, String> headers) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Reply(HttpResponse<byte[]> response) {
        public int status() {
            return response.statusCode();
        }

        public byte[] bytes() {
            return response.body();
        }

        public String text() {
            return new String(bytes(), UTF_8);
        }

        public JsonNode json() {
            return Json.read(text(), JsonNode.class);
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }

        public Reply expect(int status) {
            assertThat(status()).as(() -> response.request() + ": " + text()).isEqualTo(status);
            return this;
        }
    }

    public Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(address, more);
    }

    public Reply get(String path) {
        return send("GET", path, null, BodyPublishers.noBody());
    }

    /** The body is JSON text, or a value to be written as JSON. */
    public Reply post(String path, Object body) {
        return send("POST", path, body);
    }

    public Reply send(String method, String path, Object body) {
        return send(
                method,
                path,
                "application/json",
                BodyPublishers.ofString(body instanceof String text ? text : Json.write(body)));
    }

    /** A multipart form: a String is a field, and a byte array is a file of that name in the field {@code files} or {@code calibration}. */
    public Reply upload(String method, String path, Map<String, ?> parts) {
        String boundary = "epd-inspect-test-boundary";
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        parts.forEach((name, value) -> {
            String naming = value instanceof byte[]
                    ? "name=\"" + (name.equals("calibration") ? name : "files") + "\"; filename=\"" + name + "\""
                    : "name=\"" + name + "\"";
            body.writeBytes(
                    ("--" + boundary + "\r\nContent-Disposition: form-data; " + naming + "\r\n\r\n").getBytes(UTF_8));
            body.writeBytes(
                    value instanceof byte[] bytes ? bytes : value.toString().getBytes(UTF_8));
            body.writeBytes("\r\n".getBytes(UTF_8));
        });
        body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
        return send(
                method,
                path,
                "multipart/form-data; boundary=" + boundary,
                BodyPublishers.ofByteArray(body.toByteArray()));
    }

    public Reply send(String method, String path, String contentType, BodyPublisher body) {
        return new Reply(exchange(method, path, contentType, body, HttpResponse.BodyHandlers.ofByteArray()));
    }

    /** Sends no body and reads none, so it also returns from an event stream. */
    public HttpResponse<?> knock(String method, String path, String contentType) {
        HttpResponse<InputStream> response =
                exchange(method, path, contentType, BodyPublishers.noBody(), HttpResponse.BodyHandlers.ofInputStream());
        try {
            response.body().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return response;
    }

    private <T> HttpResponse<T> exchange(
            String method, String path, String contentType, BodyPublisher body, HttpResponse.BodyHandler<T> reader) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(address + (path.startsWith("/") ? path : "/api/v1/" + path)))
                .timeout(Duration.ofMinutes(5))
                .method(method, body);
        headers.forEach(request::header);
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        try {
            return CLIENT.send(request.build(), reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
