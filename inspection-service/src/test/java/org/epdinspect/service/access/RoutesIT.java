package org.epdinspect.service.access;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;

/** Calls every route of the product as nobody and with each role. */
class RoutesIT {
    /** No record has this id, so a call that is let in changes nothing. */
    private static final String NOTHING = "00000000-0000-0000-0000-000000000000";

    private static final List<Route> ROUTES = routes();

    private record Route(String verb, String path, Set<String> permissions, String contentType) {
        @Override
        public String toString() {
            return verb + " " + path;
        }
    }

    private final RunningServer server = RunningServer.shared();

    private static List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("org.epdinspect.service")) {
            if (type.isAnnotatedWith(Path.class)) {
                for (Method method : type.reflect().getDeclaredMethods()) {
                    for (Annotation annotation : method.getAnnotations()) {
                        HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
                        if (verb != null) {
                            routes.add(routeOf(verb.value(), method));
                        }
                    }
                }
            }
        }
        return routes;
    }

    private static Route routeOf(String verb, Method method) {
        Path own = method.getAnnotation(Path.class);
        String path = "/" + method.getDeclaringClass().getAnnotation(Path.class).value() + "/"
                + (own == null ? "" : own.value());
        Set<String> permissions = method.isAnnotationPresent(PermitAll.class)
                ? Set.of()
                : nearest(method, RolesAllowed.class)
                        .map(roles -> Set.of(roles.value()))
                        .orElse(Set.of());
        String contentType =
                nearest(method, Consumes.class).map(types -> types.value()[0]).orElse(null);
        return new Route(verb, path.replaceAll("/+", "/").replaceFirst("(.)/$", "$1"), permissions, contentType);
    }

    private static <A extends Annotation> Optional<A> nearest(Method method, Class<A> type) {
        return Optional.ofNullable(method.getAnnotation(type))
                .or(() -> Optional.ofNullable(method.getDeclaringClass().getAnnotation(type)));
    }

    private static HttpResponse<?> call(Api api, Route route) {
        return api.knock(route.verb(), route.path().replaceAll("\\{[^/]*}", NOTHING), route.contentType());
    }

    @Test
    void onlySigningInAndStaticFilesNeedNoRole() {
        assertThat(ROUTES).hasSizeGreaterThan(60);
        assertThat(ROUTES.stream()
                        .filter(route -> route.permissions().isEmpty())
                        .map(Route::path))
                .allMatch(path -> path.matches("/(sign-in(/demo)?|sign-out|set-up|language|static/.*|favicon.ico)"));
    }

    @Test
    void whatMattersMostNeedsTheRightPermission() {
        Map<String, String> needed = new HashMap<>();
        ROUTES.forEach(route -> needed.put(route.toString(), String.join(",", route.permissions())));
        assertThat(needed)
                .contains(
                        entry("POST /api/v1/lots/{lotId}/disposition", Permission.DECIDE),
                        entry("POST /api/v1/lots/{lotId}/reopening", Permission.DECIDE),
                        entry("POST /api/v1/inspections/{id}/decisions", Permission.DECIDE),
                        entry("POST /api/v1/models/{model}/revisions", Permission.DECIDE),
                        entry("POST /api/v1/lots/{lotId}/captures", Permission.INTEGRATE),
                        entry("POST /api/v1/plant/changes", Permission.FORWARD),
                        entry("POST /api/v1/tokens", Permission.ADMINISTER));
        assertThat(Set.of(Role.OPERATOR, Role.MES, Role.STATION))
                .noneMatch(role -> role.permissions().contains(Permission.DECIDE));
    }

    @Test
    void everyOtherRouteRefusesNobodyAndEachRoleThatLacksItsPermission() {
        SoftAssertions softly = new SoftAssertions();
        for (Route route : ROUTES) {
            if (route.permissions().isEmpty()) {
                continue;
            }
            for (Api nobody :
                    List.of(server.anonymous(), server.anonymous().with("Authorization", "Bearer epd_unknown"))) {
                HttpResponse<?> reply = call(nobody, route);
                boolean sentToSignIn = reply.statusCode() == 303
                        && reply.headers().firstValue("Location").orElseThrow().contains("/sign-in");
                softly.assertThat(reply.statusCode() == 401 || sentToSignIn)
                        .as("%s as nobody: %d", route, reply.statusCode())
                        .isTrue();
            }
            for (Role role : Role.values()) {
                boolean allowed = route.permissions().stream().anyMatch(role.permissions()::contains);

                int status = call(server.as(role), route).statusCode();
                softly.assertThat(allowed ? status != 401 && status != 403 && status < 500 : status == 403)
                        .as("%s as %s: %d", route, role, status)
                        .isTrue();
            }
        }
        softly.assertAll();
    }

    @Test
    void ofQuarkussOwnRoutesOnlyHealthIsOpen() {
        server.anonymous().get("/q/health/ready").expect(200);
        server.anonymous().get("/q/openapi").expect(401);
        server.anonymous().get("/q/metrics").expect(401);
        server.as(Role.OPERATOR).get("/q/metrics").expect(403);
        server.as(Role.MES).get("/q/metrics").expect(200);
    }

    @Test
    void theSchemaDescribesEveryApiRouteButThoseBetweenStationAndPlant() {
        var paths = server.as(Role.MES)
                .get("/q/openapi?format=json")
                .expect(200)
                .json()
                .get("paths");
        assertThat(ROUTES)
                .filteredOn(route ->
                        route.path().startsWith("/api/") && !route.path().startsWith("/api/v1/plant/"))
                .allMatch(route -> paths.path(route.path())
                        .path(route.verb().toLowerCase(Locale.ROOT))
                        .has("summary"));
    }

    @Test
    void aRequestFromAnotherSiteIsRefusedAndEveryAnswerCarriesThePolicy() {
        Api qa = server.as(Role.QA);
        for (Api foreign : List.of(
                qa.with("Sec-Fetch-Site", "cross-site"),
                qa.with("Sec-Fetch-Site", "same-site"),
                qa.with("Origin", "http://127.0.0.1:1"),
                server.anonymous().with("Cookie", "a=b"))) {
            assertThat(foreign.post("lots", "{}").expect(403).text()).contains("cross-site");
        }
        assertThat(qa.with("Origin", server.address())
                        .post("lots", "{}")
                        .expect(400)
                        .header("Content-Security-Policy"))
                .contains("default-src 'self'");
    }
}
