package org.epdinspect.rules.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Clause;
import org.epdinspect.rules.profile.FlawRules;
import org.epdinspect.rules.profile.FlawTable;
import org.epdinspect.rules.profile.FlawTable.Grade;
import org.epdinspect.rules.profile.FlawTable.Name;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.FlawMessages.Doubt;
import org.epdinspect.rules.verdict.FlawSorter.Place;
import org.jspecify.annotations.Nullable;

/**
 * Judges a module's flaws by size and by number. A clause fails only if it does so at every size within the guard band,
 * and holds only if it does so at every one. Anything between is for a person.
 */
final class FlawJudge {
    /** A flaw's place as measured, its places within the guard band, and those with the smaller flaws inside it. */
    private record Sorted(int index, Flaw flaw, Place measured, Set<Place> guarded, Set<Place> possible) {}

    /** Flaws that share one finding. */
    private record Group(@Nullable Name table, @Nullable Doubt doubt) {}

    private static final Comparator<Flaw> BY_SIZE = Comparator.<Flaw>comparingDouble(f -> f.lengthMm() + f.widthMm())
            .thenComparingDouble(Flaw::lengthMm)
            .thenComparing(Flaw::kind)
            .thenComparing(Flaw::zone);

    private final Profile profile;
    private final FlawRules rules;
    private final List<Flaw> flaws;
    private final Findings findings;
    private final List<Outcome> outcomes;
    private final List<Sorted> sorted = new ArrayList<>();

    FlawJudge(Profile profile, List<Flaw> flaws, Findings findings) {
        this.profile = profile;
        this.rules = profile.flaws();
        this.flaws = flaws;
        this.findings = findings;
        this.outcomes = new ArrayList<>(Collections.nCopies(flaws.size(), Outcome.IGNORED));
    }

    /** Adds the findings, and gives each flaw's outcome. */
    List<Outcome> judge() {
        for (int index = 0; index < flaws.size(); index++) {
            sort(index, flaws.get(index));
        }
        judgeSizes();
        rules.tables().values().forEach(this::judgeNumber);
        if (rules.cluster() != null) {
            judgeCluster(rules.cluster());
        }
        return outcomes;
    }

    private void sort(int index, Flaw flaw) {
        if (flaw.onSurface()
                && !(flaw.surface() == Surface.SCRATCH && rules.tables().containsKey(Name.FILM_SCRATCHES))) {
            return;
        }
        if (!(flaw.lengthMm() >= 0 && flaw.widthMm() >= 0 && Double.isFinite(flaw.lengthMm() + flaw.widthMm()))) {
            findings.notMeasured(List.of(new Text("the size of a flaw", "缺陷尺寸")));
            raise(index, Outcome.REVIEW);
        } else if (isDeadLine(flaw)) {
            Text topic = new Text("Dead line", "断线");
            report(
                    profile.display().deadLine(),
                    Outcome.FAIL,
                    topic,
                    FlawMessages.deadLine(flaw),
                    null,
                    null,
                    List.of(index));
        } else {
            FlawSorter sorter = new FlawSorter(rules, flaw);
            Place measured = sorter.asMeasured();
            sorted.add(new Sorted(index, flaw, measured, sorter.withinGuardBand(), sorter.withSmallerFlaws()));
            raise(index, measured.grade() == Grade.COUNT ? Outcome.HELD : Outcome.IGNORED);
        }
    }

    /** Whole pixels along most of a row or column; or a band at least half a pixel wide that keeps to one. */
    private boolean isDeadLine(Flaw flaw) {
        if (flaw.onSurface()
                || flaw.zone() != Zone.A
                || (flaw.kind() != FlawKind.LINE && flaw.kind() != FlawKind.SPOT)) {
            return false;
        }
        double share = rules.deadLineShare();
        if (flaw.pixels() != null) {
            return flaw.pixels().columns() >= share * profile.geometry().columns()
                    || flaw.pixels().rows() >= share * profile.geometry().rows();
        }
        Box active = profile.geometry().activeArea();
        Box bounds = flaw.bounds();
        double pitchMm = profile.geometry().pitchXMm();
        double straightMm = flaw.widthMm() + 2 * pitchMm;
        boolean row = bounds.widthMm() >= share * active.widthMm() && bounds.heightMm() <= straightMm;
        boolean column = bounds.heightMm() >= share * active.heightMm() && bounds.widthMm() <= straightMm;
        return (row || column) && flaw.widthMm() > 0.6 * pitchMm && !rules.isFaint(flaw);
    }

    private void judgeSizes() {
        Map<Group, List<Integer>> groups = new LinkedHashMap<>();
        for (Sorted one : sorted) {
            if (!one.possible().stream().allMatch(Place::passes)) {
                groups.computeIfAbsent(groupOf(one), group -> new ArrayList<>()).add(one.index());
            }
        }
        groups.forEach(this::reportSizes);
    }

    private static Group groupOf(Sorted one) {
        if (one.guarded().stream().allMatch(place -> place.grade() == Grade.FAIL)) {
            return new Group(one.measured().table(), null);
        }
        if (one.measured().grade() == Grade.REVIEW) {
            return new Group(one.measured().table(), Doubt.SHEET_SILENT);
        }
        boolean nearLimit = !one.guarded().stream().allMatch(Place::passes);
        Name table = (nearLimit ? one.guarded() : one.possible())
                .stream()
                        .filter(place -> !place.passes())
                        .map(Place::table)
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(null);
        return new Group(table, nearLimit ? Doubt.GUARD_BAND : Doubt.SMALLER_FAILS);
    }

    private void reportSizes(Group group, List<Integer> indexes) {
        Flaw largest = indexes.stream().map(flaws::get).max(BY_SIZE).orElseThrow();
        FlawTable table = group.table() == null ? null : rules.tables().get(group.table());
        FlawMessages.Size size = FlawMessages.size(rules, table, largest, indexes.size(), group.doubt());
        report(
                table == null ? Findings.UNLISTED : table.clause(),
                group.doubt() == null ? Outcome.FAIL : Outcome.REVIEW,
                table == null ? largest.kind().label() : table.name().label(),
                size.message(),
                size.measured(),
                size.limit(),
                indexes);
    }

    private void judgeNumber(FlawTable table) {
        Integer allowed = table.allowed();
        if (allowed == null) {
            return;
        }
        Place counted = new Place(table.name(), Grade.COUNT);
        Predicate<Sorted> asMeasured = one -> one.measured().equals(counted);
        Predicate<Sorted> surely = one -> one.guarded().contains(counted)
                && one.guarded().stream().allMatch(place -> place.equals(counted) || place.grade() == Grade.FAIL);
        List<Integer> near = indexes(one -> one.guarded().contains(counted));
        List<Integer> possible = indexes(one -> one.possible().contains(counted));
        if (indexes(surely).size() > allowed) {
            reportNumber(table, allowed, indexes(surely.or(asMeasured)), null);
        } else if (near.size() > allowed) {
            reportNumber(table, allowed, near, Doubt.GUARD_BAND);
        } else if (possible.size() > allowed) {
            reportNumber(table, allowed, possible, Doubt.SMALLER_FAILS);
        }
    }

    private void reportNumber(FlawTable table, int allowed, List<Integer> indexes, @Nullable Doubt doubt) {
        report(
                table.clause(),
                doubt == null && !table.reviewIfTooMany() ? Outcome.FAIL : Outcome.REVIEW,
                table.name().label(),
                FlawMessages.number(rules, table, indexes.size(), allowed, doubt),
                (double) indexes.size(),
                (double) allowed,
                indexes);
    }

    private void judgeCluster(FlawRules.Cluster cluster) {
        List<Integer> points = indexes(one -> one.flaw().zone() == Zone.A
                && !one.flaw().onSurface()
                && (one.flaw().kind() == FlawKind.SPOT || one.flaw().kind() == FlawKind.ELECTROSTATIC_POINT)
                && !rules.isFaint(one.flaw()));
        List<Integer> crowd = Crowds.find(flaws, points, cluster.diameterMm(), cluster.allowed());
        if (!crowd.isEmpty()) {
            report(
                    cluster.clause(),
                    Outcome.REVIEW,
                    new Text("Cluster", "点聚集"),
                    FlawMessages.cluster(cluster, crowd.size()),
                    (double) crowd.size(),
                    (double) cluster.allowed(),
                    crowd);
        }
    }

    private List<Integer> indexes(Predicate<Sorted> test) {
        return sorted.stream().filter(test).map(Sorted::index).toList();
    }

    private void report(
            Clause clause,
            Outcome outcome,
            Text topic,
            Text message,
            @Nullable Double measured,
            @Nullable Double limit,
            List<Integer> indexes) {
        findings.add(clause, outcome, topic, message, measured, limit, indexes);
        indexes.forEach(index -> raise(index, outcome));
    }

    private void raise(int index, Outcome outcome) {
        outcomes.set(index, Collections.max(List.of(outcomes.get(index), outcome)));
    }
}
