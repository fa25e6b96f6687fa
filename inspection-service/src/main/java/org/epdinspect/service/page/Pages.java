package org.epdinspect.service.page;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.settings.Release;
import org.epdinspect.service.settings.SampleData;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.DiskForecast;

/** Answers the current request with a page, or sends the browser on. */
@Singleton
public final class Pages {
    private static final int NOTICE_SECONDS = 30;

    private final Templates templates;
    private final CurrentVertxRequest current;
    private final Caller caller;
    private final StationSettings station;
    private final Navigation navigation;
    private final SampleData sampleData;
    private final DiskForecast disk;
    private final Viewer.Site site;

    Pages(
            Templates templates,
            CurrentVertxRequest current,
            Caller caller,
            StationSettings station,
            Navigation navigation,
            SampleData sampleData,
            DiskForecast disk,
            Clock clock) {
        this.sampleData = sampleData;
        this.disk = disk;
        this.templates = templates;
        this.current = current;
        this.caller = caller;
        this.station = station;
        this.navigation = navigation;
        this.site =
                new Viewer.Site(station.name(), Release.VERSION, Long.toString(clock.millis(), Character.MAX_RADIX));
    }

    /** A template as {@link Templates#view} names it, in the reader's language and with {@code viewer} given. */
    public View view(String name) {
        Viewer viewer =
                new Viewer(caller.identity().orElse(null), language(), request(), site, navigation, sampleData, disk);
        return templates.view(name, language()).with("viewer", viewer);
    }

    /** The reader's choice, or else the station's. */
    public Language language() {
        Cookie choice = request().getCookie("epd-language");
        if (choice == null) {
            return station.language();
        }
        return choice.getValue().equals("zh") ? Language.ZH : Language.EN;
    }

    /** The request's parameters, but for its place in a list. */
    @Internal
    public Query query() {
        Map<String, String> values = new HashMap<>();
        request().params().forEach(values::putIfAbsent);
        return Query.NONE.and(values).with("cursor", "");
    }

    public Response redirect(String path) {
        return redirection(path).build();
    }

    /** The next page shows the notice once. */
    public Response redirect(String path, Text notice) {
        return redirection(path)
                .cookie(new NewCookie.Builder("epd-notice")
                        .value(Addresses.encode(notice.in(language())))
                        .path("/")
                        .maxAge(NOTICE_SECONDS)
                        .sameSite(NewCookie.SameSite.STRICT)
                        .build())
                .build();
    }

    /** For a redirect that sets a cookie. */
    public Response.ResponseBuilder redirection(String path) {
        return isPartial()
                ? Response.noContent().header("HX-Redirect", path)
                : Response.status(Response.Status.SEE_OTHER).header("Location", path);
    }

    /** Whether htmx asks, for part of a page. */
    boolean isPartial() {
        return request().getHeader("HX-Request") != null;
    }

    HttpServerRequest request() {
        return current.getCurrent().request();
    }
}
