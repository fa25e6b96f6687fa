package org.epdinspect.service.remote;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.settings.Release;
import org.jspecify.annotations.Nullable;

/** One server that the settings name. It follows no redirect, so a secret goes nowhere else. */
public final class Remote {
    private static final int EXCERPT_LENGTH = 300;

    /** {@code retryAfter} is how long the server asks to be left alone; zero if it does not say. */
    public record Reply(int status, String body, Duration retryAfter) {
        public Reply(int status, String body) {
            this(status, body, Duration.ZERO);
        }

        public boolean succeeded() {
            return status / 100 == 2;
        }

        /** The server is there, but asks to be called later. */
        public boolean isBusy() {
            return status == 408 || status == 425 || status == 429 || status > 500;
        }

        /** For a person who must find out what went wrong. */
        public String describe() {
            return ("HTTP " + status + " " + excerpt(json().path("detail").asText(body))).strip();
        }

        /** Missing if the body is not JSON. */
        public JsonNode json() {
            try {
                return Json.MAPPER.readTree(body);
            } catch (JsonProcessingException e) {
                return MissingNode.getInstance();
            }
        }
    }

    private final String url;
    private final @Nullable String token;
    private final HttpClient client;

    /** {@code certificate} is a PEM file to trust in place of the system's authorities. */
    public Remote(String url, @Nullable String token, @Nullable String certificate) {
        HttpClient.Builder builder =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(Duration.ofSeconds(10));
        this.url = url;
        this.token = token;
        this.client = (certificate == null ? builder : builder.sslContext(trusting(certificate))).build();
    }

    /** Refuses what could never be called, so that it is reported when the settings are read. */
    public static void check(String url, @Nullable String token, @Nullable String certificate) {
        if (!isWebAddress(url)) {
            throw new BadInput(
                    "\"{0}\" is not an address such as https://HOST:PORT/PATH.",
                    "“{0}”不是形如 https://HOST:PORT/PATH 的地址。", url);
        }
        if (token != null && !token.matches("[!-~]+")) {
            throw new BadInput(
                    "The token is empty, or holds a space or a character outside ASCII.", "令牌为空，或含有空格或非 ASCII 字符。");
        }
        if (certificate != null) {
            trusting(certificate);
        }
    }

    /** One short line of another system's text. */
    public static String excerpt(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        return line.length() > EXCERPT_LENGTH ? line.substring(0, EXCERPT_LENGTH) + "…" : line;
    }

    public Reply postJson(String path, String json, Map<String, String> headers, Duration patience) throws IOException {
        HttpRequest.Builder request = request(path, "application/json").POST(HttpRequest.BodyPublishers.ofString(json));
        headers.forEach(request::header);
        return send(request.build(), patience);
    }

    public Reply putBytes(String path, byte[] bytes, Duration patience) throws IOException {
        return send(
                request(path, "application/octet-stream")
                        .PUT(HttpRequest.BodyPublishers.ofByteArray(bytes))
                        .build(),
                patience);
    }

    private HttpRequest.Builder request(String path, String contentType) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(path.isEmpty() ? url : url.replaceFirst("/+$", "") + path))
                .header("Content-Type", contentType)
                .header("User-Agent", "epd-inspect/" + Release.VERSION);
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }

    /** The client's own time-out ends with the headers, and a body can trickle for ever. */
    private Reply send(HttpRequest request, Duration patience) throws IOException {
        CompletableFuture<HttpResponse<byte[]>> call = client.sendAsync(request, info -> new BoundedBody());
        try {
            HttpResponse<byte[]> response = call.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            return new Reply(
                    response.statusCode(),
                    new String(response.body(), StandardCharsets.UTF_8),
                    retryAfter(response.headers()));
        } catch (TimeoutException e) {
            throw new IOException("no answer within " + patience.toMillis() / 1000.0 + " s", e);
        } catch (ExecutionException e) {
            Throwable cause = e.getCause();
            throw new IOException(
                    cause instanceof ConnectException
                            ? "no connection to " + request.uri().getAuthority()
                            : String.valueOf(cause),
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("the call was cut short", e);
        } finally {
            call.cancel(true);
        }
    }

    /** Seconds, or a time by the other side's clock, which ours may not match. */
    static Duration retryAfter(HttpHeaders headers) {
        String given = headers.firstValue("Retry-After").orElse("0").strip();
        if (given.matches("\\d{1,18}")) {
            return Duration.ofSeconds(Long.parseLong(given));
        }
        try {
            Instant now = headers.firstValue("Date").map(Remote::httpDate).orElseGet(Instant::now);
            Duration left = Duration.between(now, httpDate(given));
            return left.isNegative() ? Duration.ZERO : left;
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }

    private static Instant httpDate(String text) {
        return DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from);
    }

    private static boolean isWebAddress(String url) {
        try {
            URI uri = new URI(url);
            return uri.getHost() != null && String.valueOf(uri.getScheme()).matches("(?i)https?");
        } catch (URISyntaxException e) {
            return false;
        }
    }

    private static SSLContext trusting(String file) {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                trusted.setCertificateEntry("trusted-" + trusted.size(), certificate);
            }
            if (trusted.size() == 0) {
                throw new IOException("it is empty");
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context;
        } catch (IOException | GeneralSecurityException e) {
            throw new BadInput("{0} is not a readable PEM certificate ({1}).", "{0} 不是可读取的 PEM 证书（{1}）。", file, e);
        }
    }
}
