package org.epdinspect.service.gauge;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.FlawTable;
import org.epdinspect.rules.profile.Limit;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Quantity;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.proof.Trial;
import org.jspecify.annotations.Nullable;

/** What a study reads from each cycle: the size of the part's largest flaw in Zone A, or a colour or ghosting value. */
public record Measurand(String id, Text label) {
    private static final String SIZE = "flaw.size";
    private static final String LENGTH = "flaw.length";
    private static final String WIDTH = "flaw.width";

    /** A flaw further than this from where the part's first run had it is another flaw. */
    private static final double SAME_FLAW_MM = 1;

    static List<Measurand> all() {
        return Stream.concat(
                        Stream.of(
                                new Measurand(SIZE, new Text("flaw size D (mm)", "缺陷尺寸 D（mm）")),
                                new Measurand(LENGTH, new Text("flaw length L (mm)", "缺陷长度 L（mm）")),
                                new Measurand(WIDTH, new Text("flaw width W (mm)", "缺陷宽度 W（mm）"))),
                        Stream.of(Quantity.values())
                                .filter(quantity ->
                                        !quantity.id().startsWith("supply.") && quantity != Quantity.UNEVENNESS)
                                .map(quantity -> new Measurand(quantity.id(), quantity.label())))
                .toList();
    }

    static Measurand of(String id, Profile profile) {
        List<Measurand> known = all().stream()
                .filter(one -> profile.inks().contains(Ink.RED) || !one.id.startsWith("red."))
                .toList();
        return known.stream()
                .filter(one -> one.id.equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "{0} has no quantity \"{1}\". Choose one of: {2}.",
                        "{0} 没有测量项“{1}”。可选：{2}。",
                        profile.id(),
                        id,
                        known.stream().map(Measurand::id).collect(Collectors.joining(", "))));
    }

    boolean isOfFlaw() {
        return id.startsWith("flaw.");
    }

    /** The span between the sheet's limits, where zero is the lower one of a size or a difference. */
    Optional<Double> tolerance(Profile profile) {
        if (isOfFlaw()) {
            return Optional.ofNullable(
                            profile.flaws().tables().get(id.equals(SIZE) ? FlawTable.Name.SPOTS : FlawTable.Name.LINES))
                    .stream()
                    .flatMap(table -> table.rows().stream())
                    .filter(row -> row.grade() == FlawTable.Grade.COUNT)
                    .map(row -> id.equals(SIZE) ? row.sizeMm() : id.equals(LENGTH) ? row.lengthMm() : row.widthMm())
                    .filter(Double::isFinite)
                    .max(Double::compare);
        }
        Limit limit = Stream.of(Quantity.values())
                .filter(quantity -> quantity.id().equals(id))
                .findFirst()
                .flatMap(profile::limit)
                .orElse(null);
        if (limit == null || limit.max() == null) {
            return Optional.empty();
        }
        return limit.min() != null
                ? Optional.of(limit.max() - limit.min())
                : Optional.of(limit.max()).filter(max -> id.endsWith(".ghosting"));
    }

    /** {@code first} is the part's first run with a reading, which fixes the flaw that is followed. */
    GaugeRun read(Profile profile, Trial trial, @Nullable GaugeRun first) {
        Evidence evidence = trial.evidence();
        if (evidence.fault() != null) {
            return GaugeRun.without(trial, false, evidence.fault().message());
        }
        if (!isOfFlaw()) {
            return evidence.judgement().readings().stream()
                    .filter(reading -> reading.id().equals(id) && Double.isFinite(reading.value()))
                    .findFirst()
                    .map(reading -> GaugeRun.of(trial, reading.value(), null))
                    .orElseGet(() ->
                            GaugeRun.without(trial, false, new Text("The quantity was not measured.", "未测得该测量项。")));
        }
        GaugeRun.Place place = first == null ? null : first.flawAt();
        return evidence.measurements().flaws().stream()
                .filter(flaw -> place == null
                        ? flaw.zone() == Zone.A
                        : Math.hypot(flaw.xMm() - place.xMm(), flaw.yMm() - place.yMm()) <= SAME_FLAW_MM)
                .max(Comparator.comparingDouble(flaw -> sizeOf(profile, flaw)))
                .map(flaw -> GaugeRun.of(trial, sizeOf(profile, flaw), new GaugeRun.Place(flaw.xMm(), flaw.yMm())))
                .orElseGet(() -> GaugeRun.without(
                        trial,
                        place != null,
                        place == null
                                ? new Text("The part shows no flaw in Zone A.", "该样件的 A 区没有缺陷。")
                                : new Text("The part's flaw was not found.", "未检出该样件的缺陷。")));
    }

    private double sizeOf(Profile profile, Flaw flaw) {
        return switch (id) {
            case LENGTH -> flaw.lengthMm();
            case WIDTH -> flaw.widthMm();
            default -> profile.flaws().sizeMm(flaw.lengthMm(), flaw.widthMm());
        };
    }
}
