package org.epdinspect.service.lot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * How far a lot has come. Nothing else decides that: pages, reports, labels and the switching rules read {@link #of}.
 *
 * @param samples one for each defect class; empty where every unit is inspected
 * @param obstacles why it cannot be accepted now; empty if it can
 * @param shippable how many units go into cartons if it is accepted
 */
public record Standing(List<Sample> samples, List<Text> obstacles, int shippable) {
    private static final int SERIALS_NAMED = 5;

    /** One class's sample: the units that were scanned first. */
    public record Sample(Severity defectClass, int inspected, int defective, Decision decision) {}

    public enum Decision {
        UNDECIDED,
        ACCEPT,
        REJECT
    }

    /** The columns of a unit that its lot's standing needs. */
    record Member(
            String serial, String station, @Nullable Verdict firstVerdict, String defects, int errors, boolean voided) {
        boolean hasOnlyErrors() {
            return firstVerdict == null && errors > 0;
        }
    }

    public Standing(List<Sample> samples, List<Text> obstacles) {
        this(samples, obstacles, 0);
    }

    /** Whether a class has reached its rejection number. */
    @Internal
    public boolean sampleRejects() {
        return samples.stream().anyMatch(sample -> sample.decision() == Decision.REJECT);
    }

    /**
     * @param units in the order of their first scans; without a sampling plan, those that are unmeasured suffice
     * @param inEachClass a unit counts in each class that it broke, as release 1.0 counted, and not only in the worst
     */
    static Standing of(Lot lot, List<Member> units, boolean inEachClass) {
        List<Sample> samples = samples(lot.samplingPlan(), units, inEachClass);
        Counts counts = lot.counts();
        int unmeasured = (int) units.stream().filter(Member::hasOnlyErrors).count();
        int shippable = Math.max(
                Math.min(counts.passed(), lot.size() - counts.failed()),
                lot.size() - counts.failed() - counts.review() - unmeasured);
        return new Standing(samples, obstacles(lot, samples, units), shippable);
    }

    /**
     * A unit holds its place in the sample from its first scan, so a module that gives ERRORs cannot be swapped for a
     * better one. The order between stations is in doubt, so a unit is in the sample if it is by its own station's.
     */
    private static List<Sample> samples(List<ClassPlan> plans, List<Member> units, boolean inEachClass) {
        int[] inspected = new int[plans.size()];
        int[] defective = new int[plans.size()];
        boolean[] waiting = new boolean[plans.size()];
        Map<String, Integer> scanned = new HashMap<>();
        for (Member unit : units) {
            if (unit.voided()) {
                continue;
            }
            int place = scanned.merge(unit.station(), 1, Integer::sum);
            Set<Severity> defects = Defects.fromColumn(unit.defects());
            boolean counted = false;
            // The plans are in the order of their classes, the worst first.
            for (int i = 0; i < plans.size(); i++) {
                if (place > plans.get(i).sampleSize()) {
                    continue;
                }
                inspected[i] += unit.firstVerdict() == null ? 0 : 1;
                waiting[i] |= unit.firstVerdict() == null || unit.firstVerdict() == Verdict.REVIEW;
                if (defects.contains(plans.get(i).defectClass()) && (inEachClass || !counted)) {
                    defective[i]++;
                    counted = true;
                }
            }
        }
        return IntStream.range(0, plans.size())
                .mapToObj(i -> sample(plans.get(i), inspected[i], defective[i], waiting[i]))
                .toList();
    }

    private static Sample sample(ClassPlan plan, int inspected, int defective, boolean waiting) {
        boolean complete = inspected >= plan.sampleSize() && !waiting;
        Decision decision =
                defective >= plan.reject() ? Decision.REJECT : complete ? Decision.ACCEPT : Decision.UNDECIDED;
        return new Sample(plan.defectClass(), Math.min(inspected, plan.sampleSize()), defective, decision);
    }

    private static List<Text> obstacles(Lot lot, List<Sample> samples, List<Member> units) {
        List<Text> obstacles = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            if (sample.decision() == Decision.REJECT) {
                obstacles.add(Text.of(
                        "The sample has {0} units with {1} defects; the plan accepts {2}.",
                        "样本中有 {0} 件存在 {1} 类缺陷；方案的接收数为 {2}。",
                        sample.defective(),
                        sample.defectClass(),
                        lot.samplingPlan().get(i).accept()));
            }
        }
        if (lot.sampleRejectedAt() != null && !samples.isEmpty()) {
            obstacles.add(new Text(
                    "Its sample was rejected before the plan was changed, so every unit must be inspected.",
                    "更改方案前样本已判不接收，因此须全数检验。"));
        }
        Counts counts = lot.counts();
        if (counts.inspected() < lot.requiredUnits()) {
            obstacles.add(Text.of(
                    "{0} of the {1} required units are inspected.",
                    "应检 {1} 件，已检 {0} 件。", counts.inspected(), lot.requiredUnits()));
        } else if (counts.passed() == 0 && counts.openReviews() == 0) {
            obstacles.add(new Text("No unit has passed.", "没有任何一件合格。"));
        }
        List<String> unmeasured = units.stream()
                .filter(unit -> unit.hasOnlyErrors() && !unit.voided())
                .map(Member::serial)
                .toList();
        if (!unmeasured.isEmpty()) {
            obstacles.add(Text.of(
                    "Units with only ERROR results: {0} ({1}{2}). Inspect each again, fail it or void it.",
                    "有 {0} 件只有检测异常记录（{1}{2}）。请逐件重测、判为不合格或作废。",
                    unmeasured.size(),
                    String.join(", ", unmeasured.subList(0, Math.min(unmeasured.size(), SERIALS_NAMED))),
                    unmeasured.size() > SERIALS_NAMED ? ", …" : ""));
        }
        if (counts.openReviews() > 0) {
            obstacles.add(Text.of("Reviews still open: {0}.", "尚有 {0} 项复判未完成。", counts.openReviews()));
        }
        if (counts.running() > 0) {
            obstacles.add(new Text("A unit is being inspected.", "有模组正在检测。"));
        }
        return obstacles;
    }
}
