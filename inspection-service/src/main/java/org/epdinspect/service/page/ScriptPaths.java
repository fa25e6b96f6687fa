package org.epdinspect.service.page;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Serves the static scripts as {@code /scripts/STAMP/NAME} too. A stamp in the folder, unlike one in the query, passes
 * on to the modules that a script imports, so a browser never mixes cached modules of two releases.
 */
@Singleton
final class ScriptPaths {
    private static final Pattern SCRIPT = Pattern.compile("/scripts/\\w+/([a-z-]+\\.js)");
    private static final int FIRST = 1000;

    void register(@Observes Filters filters) {
        filters.register(ScriptPaths::route, FIRST);
    }

    private static void route(RoutingContext context) {
        Matcher script = SCRIPT.matcher(context.normalizedPath());
        if (script.matches()) {
            context.reroute("/static/" + script.group(1));
        } else {
            context.next();
        }
    }
}
