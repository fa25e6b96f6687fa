package org.epdinspect.service.page;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.epdinspect.reports.chart.Chart;
import org.epdinspect.rules.Internal;
import org.epdinspect.service.http.Addresses;

/** The conditions of a page's filter, from which its links are made. Immutable. */
@Internal
public final class Query {
    public static final Query NONE = new Query(Map.of());

    /** A chart with a link to the units of each of its points. */
    public record Drawn(String title, String svg) {}

    private final Map<String, String> values;

    private Query(Map<String, String> values) {
        this.values = values;
    }

    /** An empty value takes its name out. */
    public Query and(Map<String, String> more) {
        Map<String, String> all = new TreeMap<>(values);
        all.putAll(more);
        all.values().removeIf(String::isBlank);
        return new Query(Collections.unmodifiableMap(all));
    }

    public Query with(String name, String value) {
        return and(Map.of(name, value));
    }

    /** Whole days are given as dates, which a filter's fields can show. */
    public static Map<String, String> times(Instant from, Instant to, ZoneId zone) {
        return Map.of("from", time(from.atZone(zone), 0), "to", time(to.atZone(zone), 1));
    }

    public Map<String, String> values() {
        return values;
    }

    /** Empty if it is absent. */
    public String value(String name) {
        return values.getOrDefault(name, "");
    }

    public String at(String path) {
        return values.isEmpty()
                ? path
                : values.entrySet().stream()
                        .map(one -> Addresses.encode(one.getKey()) + "=" + Addresses.encode(one.getValue()))
                        .collect(Collectors.joining("&", path + "?", ""));
    }

    public Drawn draw(Chart chart) {
        return new Drawn(chart.title(), chart.svg(selection -> and(selection).at("/units")));
    }

    private static String time(ZonedDateTime at, int daysBack) {
        return at.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? at.toLocalDate().minusDays(daysBack).toString()
                : at.toOffsetDateTime().toString();
    }
}
