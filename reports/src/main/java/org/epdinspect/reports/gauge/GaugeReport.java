package org.epdinspect.reports.gauge;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.epdinspect.reports.chart.Chart;
import org.epdinspect.reports.chart.Charts;
import org.epdinspect.reports.document.Pdf;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A finished study, as its report tells it.
 *
 * @param facts what names the study: model, station, who and when
 * @param reference of the one part of a type 1 study
 * @param runs in the order they were made, those without a reading included
 * @param advice what follows for the profile's guard band
 */
public record GaugeReport(
        String model,
        Text quantity,
        List<Pdf.Fact> facts,
        double tolerance,
        @Nullable Double reference,
        List<Run> runs,
        GaugeResult result,
        List<Text> advice,
        boolean simulated) {

    /** It has a {@code value} or a {@code remark}. */
    public record Run(
            Instant at,
            String serial,
            String nest,
            String operator,
            @Nullable String calibration,
            @Nullable Double value,
            @Nullable Text remark) {}

    /** One part against its reference; several parts each against their own mean, nest by nest. */
    public List<Chart> charts(Language language) {
        List<Run> read = runs.stream().filter(run -> run.value() != null).toList();
        if (reference != null) {
            return List.of(Charts.run(
                    quantity, read.stream().map(GaugeReport::valueOf).toList(), reference, tolerance / 10, language));
        }
        Map<String, Double> means = read.stream()
                .collect(Collectors.groupingBy(Run::serial, Collectors.averagingDouble(GaugeReport::valueOf)));
        return read.stream()
                .map(Run::nest)
                .distinct()
                .map(nest -> Charts.run(
                        Text.of("Nest {0}: deviation of each reading from its part's mean", "工位 {0}：各读数与该样件均值之差", nest),
                        read.stream()
                                .filter(run -> run.nest().equals(nest))
                                .map(run -> valueOf(run) - means.getOrDefault(run.serial(), 0.0))
                                .toList(),
                        0,
                        tolerance / 10,
                        language))
                .toList();
    }

    private static double valueOf(Run run) {
        return Objects.requireNonNull(run.value());
    }
}
