package org.epdinspect.service.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.Set;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.refusal.Refusal;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Runs before every route: security headers, the limits on bodies, and the refusal of cross-site requests. */
@Singleton
final class RequestGuard {
    private static final int BEFORE_AUTHENTICATION = 1000;
    private static final int MB = 1024 * 1024;
    private static final int BODY_LIMIT_MB = 4;

    /** Below {@code quarkus.http.limits.max-body-size}, whose refusal has no body. */
    private static final long UPLOAD_LIMIT_MB = 128;

    private static final Set<HttpMethod> SAFE = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    void register(@Observes Filters filters) {
        filters.register(RequestGuard::guard, BEFORE_AUTHENTICATION);
    }

    /** A chunked body declares no length, so it is counted as it is read. */
    @ServerRequestFilter
    void limitChunks(ContainerRequestContext context, HttpServerRequest request) {
        if (!SAFE.contains(request.method()) && request.getHeader("Content-Length") == null) {
            long limitMb = limitMb(request);
            context.setEntityStream(new LimitedBody(
                    context.getEntityStream(),
                    limitMb * MB,
                    () -> new Refusal(Refusal.Kind.TOO_LARGE, "too-large", tooLarge(limitMb))));
        }
    }

    private static void guard(RoutingContext context) {
        HttpServerRequest request = context.request();
        context.response()
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin");
        if (request.path().startsWith("/api/")) {
            // Each route has one form. Generated clients ask for the first JSON type they know, the problem's, even for
            // a PDF.
            request.headers().remove("Accept");
        }
        long limitMb = limitMb(request);
        if (declaredLength(request) > limitMb * MB) {
            refuse(context, Problem.of(413, "too-large", tooLarge(limitMb)));
        } else if (isForged(request)) {
            refuse(
                    context,
                    Problem.of(
                            403,
                            "cross-site",
                            new Text("The request does not come from this server's own pages.", "该请求并非来自本服务器的页面。")));
        } else {
            context.next();
        }
    }

    /**
     * A browser says where a request comes from, and a page cannot change that. A request that says nothing is a
     * program's, and is let through unless a cookie would authenticate it.
     */
    private static boolean isForged(HttpServerRequest request) {
        if (SAFE.contains(request.method())) {
            return false;
        }
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin");
        }
        String origin = request.getHeader("Origin");
        if (origin != null) {
            return !origin.replaceFirst("^https?://", "").equalsIgnoreCase(String.valueOf(request.authority()));
        }
        String authorization = String.valueOf(request.getHeader("Authorization"));
        return request.getHeader("Cookie") != null && !authorization.regionMatches(true, 0, "Bearer ", 0, 7);
    }

    private static Text tooLarge(long limitMb) {
        return Text.of("The body is over the limit of {0} MB.", "请求体超过 {0} MB 的上限。", limitMb);
    }

    private static long limitMb(HttpServerRequest request) {
        String type = String.valueOf(request.getHeader("Content-Type"));
        return type.startsWith("multipart/form-data") || type.startsWith("application/octet-stream")
                ? UPLOAD_LIMIT_MB
                : BODY_LIMIT_MB;
    }

    private static long declaredLength(HttpServerRequest request) {
        String length = request.getHeader("Content-Length");
        return length == null ? 0 : Long.parseLong(length.strip());
    }

    private static void refuse(RoutingContext context, Problem problem) {
        context.response()
                .setStatusCode(problem.status())
                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                .putHeader("Connection", "close")
                .end(Json.write(problem));
    }
}
