package org.epdinspect.service.page.unit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Ruling;
import org.jspecify.annotations.Nullable;

/**
 * What a reviewer must decide about a unit, and what each key would do.
 *
 * @param finding the worst one in doubt
 * @param quantity what its measured value and limit are of
 * @param flaws those behind any finding in doubt; the page opens on the first
 * @param passable false if a check that a PASS needs was not made
 */
record Doubt(Finding finding, Text quantity, List<Suspect> flaws, boolean passable) {
    private static final int MOST_FLAWS = 12;
    private static final double SAME_MM = 1e-6;
    private static final List<Map.Entry<String, FlawKind>> KEYS = List.of(
            Map.entry("D", FlawKind.REMOVABLE_DIRT),
            Map.entry("S", FlawKind.SCRATCH),
            Map.entry("B", FlawKind.BUBBLE),
            Map.entry("E", FlawKind.ELECTROSTATIC_POINT));

    /** @param limitMm the largest D that is allowed, if that is what is in doubt */
    record Suspect(FlawRow row, @Nullable Double limitMm, List<Choice> choices) {}

    /** {@code then} is the unit's verdict once the flaw is taken as that kind. */
    record Choice(String key, FlawKind kind, Verdict then) {}

    /** Empty unless the attempt waits for a decision. */
    static Optional<Doubt> of(Inspection inspection, Profile profile) {
        Ruling ruling = inspection.ruling();
        List<Finding> findings = ruling.judgement().findings().stream()
                .filter(finding -> finding.outcome() == Outcome.REVIEW)
                .toList();
        if (ruling.verdict() != Verdict.REVIEW || findings.isEmpty()) {
            return Optional.empty();
        }
        Map<Integer, Suspect> suspects = new LinkedHashMap<>();
        for (Finding finding : findings) {
            List<FlawRow> rows = FlawRow.behind(finding, inspection).stream()
                    .sorted(FlawRow.BY_SIZE.reversed())
                    .limit(MOST_FLAWS)
                    .toList();
            Double limitMm = !rows.isEmpty() && isSize(finding, rows.get(0).flaw(), profile) ? finding.limit() : null;
            rows.forEach(row -> suspects.putIfAbsent(
                    row.index(), new Suspect(row, limitMm, choices(row, ruling.measurements(), profile))));
        }
        Finding first = findings.get(0);
        return Optional.of(new Doubt(
                first,
                quantity(first, FlawRow.behind(first, inspection), profile),
                List.copyOf(suspects.values()),
                Judge.isComplete(profile, ruling.measurements())));
    }

    private static List<Choice> choices(FlawRow row, Measurements measured, Profile profile) {
        return KEYS.stream()
                .filter(key -> key.getValue() != row.flaw().kind())
                .map(key -> {
                    List<Flaw> flaws = new ArrayList<>(measured.flaws());
                    flaws.set(row.index(), row.flaw().reclassifiedAs(key.getValue()));
                    return new Choice(
                            key.getKey(),
                            key.getValue(),
                            Judge.judge(profile, measured.withFlaws(flaws)).verdict());
                })
                .toList();
    }

    /** A finding does not say which of its flaw's sizes it gives, so that is told by the value. */
    private static Text quantity(Finding finding, List<FlawRow> rows, Profile profile) {
        Flaw largest = rows.stream().max(FlawRow.BY_SIZE).map(FlawRow::flaw).orElse(null);
        if (largest == null) {
            return new Text("Measured", "实测");
        }
        if (isSize(finding, largest, profile)) {
            return new Text("Size D (mm)", "尺寸 D（mm）");
        }
        if (measures(finding, largest.lengthMm())) {
            return new Text("Length L (mm)", "长度 L（mm）");
        }
        if (measures(finding, largest.widthMm())) {
            return new Text("Width W (mm)", "宽度 W（mm）");
        }
        return measures(finding, rows.size()) ? new Text("Number", "数量") : new Text("Measured", "实测");
    }

    private static boolean isSize(Finding finding, Flaw flaw, Profile profile) {
        return flaw.kind() != FlawKind.LINE
                && measures(finding, profile.flaws().sizeMm(flaw.lengthMm(), flaw.widthMm()));
    }

    private static boolean measures(Finding finding, double value) {
        return finding.measured() != null && Math.abs(finding.measured() - value) < SAME_MM;
    }
}
