package org.epdinspect.service.page;

import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Identity;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.settings.SampleData;
import org.epdinspect.service.storage.DiskForecast;
import org.jspecify.annotations.Nullable;

/** What every template knows of its reader and the request, as {@code viewer}. */
final class Viewer {
    /** {@code stamp} changes with each start, so that browsers drop the static files of an earlier release. */
    record Site(String station, String version, String stamp) {}

    private final @Nullable Identity identity;
    private final Language language;
    private final HttpServerRequest request;
    private final Site site;
    private final Navigation navigation;
    private final SampleData sampleData;
    private final DiskForecast disk;

    Viewer(
            @Nullable Identity identity,
            Language language,
            HttpServerRequest request,
            Site site,
            Navigation navigation,
            SampleData sampleData,
            DiskForecast disk) {
        this.sampleData = sampleData;
        this.disk = disk;
        this.identity = identity;
        this.language = language;
        this.request = request;
        this.site = site;
        this.navigation = navigation;
    }

    public @Nullable String name() {
        return identity == null ? null : identity.name();
    }

    public boolean may(String permission) {
        return identity != null && identity.role().permissions().contains(permission);
    }

    /** {@code en} or {@code zh}. */
    public String lang() {
        return language == Language.ZH ? "zh" : "en";
    }

    /** A few words for the top bar, if the disk will soon be full. */
    public @Nullable Text diskWarning() {
        DiskForecast.Outlook outlook = disk.outlook();
        if (identity == null || !outlook.isShort()) {
            return null;
        }
        return outlook.daysLeft() == 0
                ? new Text("Disk full", "磁盘已满")
                : Text.of("Disk: {0} d left", "磁盘剩余 {0} 天", (long) outlook.daysLeft());
    }

    public Site site() {
        return site;
    }

    public List<Navigation.Entry> entries(String place) {
        return navigation.entries().stream()
                .filter(entry -> entry.place() == Navigation.Place.valueOf(place) && may(entry.permission()))
                .toList();
    }

    public boolean hasNests() {
        return navigation.hasNests();
    }

    public boolean filling() {
        return sampleData.isArriving();
    }

    public String openReviews() {
        return navigation.openReviews();
    }

    public boolean isAt(String path) {
        return (request.path() + "/").startsWith(path + "/");
    }

    /** A query parameter, or an empty string. */
    public String query(String name) {
        return Objects.requireNonNullElse(request.getParam(name), "");
    }

    public boolean hasQuery() {
        return request.params().entries().stream()
                .anyMatch(parameter -> !parameter.getValue().isEmpty());
    }

    /** This address with another cursor; the first page for an empty one. */
    public String pageAt(String cursor) {
        return request.path() + "?"
                + request.params().entries().stream()
                        .filter(parameter -> !parameter.getKey().equals("cursor"))
                        .map(parameter -> Addresses.encode(parameter.getKey()) + "="
                                + Addresses.encode(parameter.getValue()) + "&")
                        .collect(Collectors.joining())
                + "cursor=" + Addresses.encode(cursor);
    }
}
