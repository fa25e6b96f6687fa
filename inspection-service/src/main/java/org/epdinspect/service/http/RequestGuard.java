package org.epdinspect.service.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.json.Json;

/** Runs before every route: security headers, the limits on bodies, and the refusal of cross-site requests. */
@Singleton
final class RequestGuard {
    private static final int BEFORE_AUTHENTICATION = 1000;
    static final int MB = 1024 * 1024;
    static final int BODY_LIMIT_MB = 4;

    /** The same as {@code quarkus.http.limits.max-body-size}. */
    private static final long UPLOAD_LIMIT_MB = 128;

    private static final Set<HttpMethod> SAFE = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    void register(@Observes Filters filters) {
        filters.register(RequestGuard::guard, BEFORE_AUTHENTICATION);
    }

    private static void guard(RoutingContext context) {
        HttpServerRequest request = context.request();
        context.response()
                .putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin");
        long limitMb = isUpload(request) ? UPLOAD_LIMIT_MB : BODY_LIMIT_MB;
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

    static Text tooLarge(long limitMb) {
        return Text.of("The body is over the limit of {0} MB.", "请求体超过 {0} MB 的上限。", limitMb);
    }

    private static boolean isUpload(HttpServerRequest request) {
        String type = String.valueOf(request.getHeader("Content-Type"));
        return type.startsWith("multipart/form-data") || type.startsWith("application/octet-stream");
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
