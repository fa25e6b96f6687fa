package org.epdinspect.service.lot;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;

/**
 * How far a lot has come.
 *
 * @param samples one for each defect class; empty where every unit is inspected
 * @param obstacles why it cannot be accepted now; empty if it can
 */
public record Standing(List<Sample> samples, List<Text> obstacles) {
    /** One class's sample: the lot's first units, each by its first attempt that was not ERROR. */
    public record Sample(Severity defectClass, int inspected, int defective, Decision decision) {}

    public enum Decision {
        UNDECIDED,
        ACCEPT,
        REJECT
    }

    record FirstAttempt(Verdict verdict, String defects) {}

    /** The attempts are in the order they were made. */
    static Standing of(Lot lot, List<FirstAttempt> attempts) {
        List<Sample> samples = new ArrayList<>();
        List<Text> obstacles = new ArrayList<>();
        for (ClassPlan plan : lot.samplingPlan()) {
            Sample sample = count(plan, attempts.subList(0, Math.min(attempts.size(), plan.sampleSize())));
            samples.add(sample);
            if (sample.decision() == Decision.REJECT) {
                obstacles.add(Text.of(
                        "The sample has {0} units with {1} defects; the plan accepts {2}.",
                        "样本中有 {0} 件存在 {1} 类缺陷；方案的接收数为 {2}。", sample.defective(), plan.defectClass(), plan.accept()));
            }
        }
        Counts counts = lot.counts();
        if (counts.inspected() < lot.requiredUnits()) {
            obstacles.add(Text.of(
                    "{0} of the {1} required units are inspected.",
                    "应检 {1} 件，已检 {0} 件。", counts.inspected(), lot.requiredUnits()));
        } else if (counts.passed() == 0 && counts.openReviews() == 0) {
            obstacles.add(new Text("No unit has passed.", "没有任何一件合格。"));
        }
        if (counts.openReviews() > 0) {
            obstacles.add(Text.of("Reviews still open: {0}.", "尚有 {0} 项复判未完成。", counts.openReviews()));
        }
        if (counts.running() > 0) {
            obstacles.add(new Text("A unit is being inspected.", "有模组正在检测。"));
        }
        return new Standing(samples, obstacles);
    }

    private static Sample count(ClassPlan plan, List<FirstAttempt> sample) {
        int defective = (int) sample.stream()
                .filter(attempt -> Defects.fromColumn(attempt.defects()).contains(plan.defectClass()))
                .count();
        boolean complete = sample.size() == plan.sampleSize()
                && sample.stream().noneMatch(attempt -> attempt.verdict() == Verdict.REVIEW);
        Decision decision =
                defective >= plan.reject() ? Decision.REJECT : complete ? Decision.ACCEPT : Decision.UNDECIDED;
        return new Sample(plan.defectClass(), sample.size(), defective, decision);
    }
}
