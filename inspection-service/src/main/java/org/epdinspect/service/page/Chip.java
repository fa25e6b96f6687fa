package org.epdinspect.service.page;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.epdinspect.reports.document.CalibrationName;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.profile.Quantity;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.http.Parameters;
import org.jspecify.annotations.Nullable;

/** A condition that came with a link and has no field in the filter. It is shown in words, and can be taken off. */
@Internal
public record Chip(String name, String value, Text label, Query without) {
    /** Those of these names that the query has, after any time of day in {@code from} and {@code to}. */
    public static List<Chip> of(Query query, List<String> names, ZoneId zone) {
        return Stream.concat(
                        Stream.of("from", "to").filter(name -> query.value(name).contains("T")), names.stream())
                .filter(name -> !query.value(name).isEmpty())
                .map(name -> new Chip(
                        name,
                        query.value(name),
                        label(name, query, zone),
                        query.with(name, "").with(name.equals("range") ? "reading" : name, "")))
                .toList();
    }

    private static Text label(String name, Query query, ZoneId zone) {
        String value = query.value(name);
        return switch (name) {
            case "from" -> Text.of("From {0}", "自 {0}", minute(Parameters.from(value), zone));
            case "to" -> Text.of("Until {0}", "至 {0}", minute(Parameters.to(value), zone));
            case "lotId" -> Text.of("Lot {0}", "批次 {0}", value);
            case "calibrationId" -> Text.of("Calibration {0}", "校准 {0}", CalibrationName.of(value, zone));
            case "revision" -> Text.of("Profile revision {0}", "型号配置第 {0} 版", value);
            case "simulated" ->
                Boolean.parseBoolean(value) ? new Text("Simulated", "模拟") : new Text("Not simulated", "非模拟");
            case "first" ->
                Boolean.parseBoolean(value)
                        ? new Text("First verdicts", "首次判定")
                        : new Text("Retests and errors", "重测与异常");
            case "error" -> Text.of("Station error: {0}", "检测异常：{0}", ErrorNames.of(value));
            case "range" ->
                Text.of("{0} from {1}", "{0}：{1}", quantity(query.value("reading")), value.replace(",", " … "));
            case "area" ->
                Text.of(
                        "A flaw within x, y {0} mm",
                        "缺陷位于 x、y {0} mm", value.replaceFirst("(.*),(.*),(.*),(.*)", "$1, $2 … $3, $4"));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Text quantity(String id) {
        return Stream.of(Quantity.values())
                .filter(one -> one.id().equals(id))
                .map(Quantity::label)
                .findFirst()
                .orElse(Text.verbatim(id));
    }

    private static String minute(@Nullable Instant time, ZoneId zone) {
        return new Printing(Language.EN, zone, Instant.EPOCH).time(time);
    }
}
