package org.epdinspect.service.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.NewCookie;
import java.util.Optional;

/** Carries a session's secret. */
public final class SessionCookie {
    private SessionCookie() {}

    public static NewCookie set(HttpServerRequest request, String secret) {
        return cookie(request, secret, (int) Sessions.LIFETIME.toSeconds());
    }

    public static NewCookie clear(HttpServerRequest request) {
        return cookie(request, "", 0);
    }

    public static Optional<String> secretIn(HttpServerRequest request) {
        return Optional.ofNullable(request.getCookie(name(request))).map(Cookie::getValue);
    }

    private static NewCookie cookie(HttpServerRequest request, String value, int maxAgeSeconds) {
        return new NewCookie.Builder(name(request))
                .value(value)
                .path("/")
                .maxAge(maxAgeSeconds)
                .httpOnly(true)
                .secure(request.isSSL())
                .sameSite(NewCookie.SameSite.LAX)
                .build();
    }

    /** Browsers share cookies between the ports of a host, where a station and a plant server may both run. */
    private static String name(HttpServerRequest request) {
        return "epd-session-" + request.localAddress().port();
    }
}
