package org.epdinspect.rules.sampling;

import org.epdinspect.rules.text.BadInput;

/**
 * Where one class of defect of one model and supplier stands under the switching rules. Each step gives a new state.
 *
 * @param stopped no lot may be sampled until QA accepts a corrective action
 * @param score the switching score; under normal inspection only
 * @param acceptedInARow since the last rejection or the start of this spell
 * @param rejected lots rejected in this spell
 */
public record Switching(Strictness strictness, boolean stopped, int score, int acceptedInARow, int rejected) {
    public static final Switching START = spell(Strictness.NORMAL);

    private static final int LOTS = 5;
    private static final int SCORE_FOR_REDUCED = 30;

    /**
     * The state after a lot's first submission; a resubmitted lot must not be given. A lot that was opened before the
     * last switch, and so sampled under another strictness, counts against the supplier but earns nothing unless it was
     * sampled at least as strictly.
     */
    public Switching afterLot(SamplingPlan plan, int nonconforming) {
        if (stopped) {
            return this;
        }
        if (!plan.accepts(nonconforming)) {
            return afterRejection();
        }
        if (strictness == Strictness.TIGHTENED) {
            if (plan.strictness() != Strictness.TIGHTENED) {
                return this;
            }
            return acceptedInARow + 1 >= LOTS
                    ? START
                    : new Switching(strictness, false, 0, acceptedInARow + 1, rejected);
        }
        if (strictness == Strictness.REDUCED || plan.strictness() == Strictness.REDUCED) {
            return this;
        }
        return new Switching(strictness, false, scoreAfter(plan, nonconforming), acceptedInARow + 1, rejected);
    }

    public boolean mayReduce() {
        return strictness == Strictness.NORMAL && score >= SCORE_FOR_REDUCED;
    }

    /** QA approves reduced inspection. */
    public Switching reduce() {
        if (!mayReduce()) {
            throw new BadInput(
                    "Reduced inspection needs normal inspection with a switching score of {0}; this is {1} with {2}.",
                    "转为放宽检验须处于正常检验且转移得分达到 {0}；当前为{1}，得分 {2}。", SCORE_FOR_REDUCED, strictness.label(), score);
        }
        return spell(Strictness.REDUCED);
    }

    /** QA ends reduced inspection. */
    public Switching restoreNormal() {
        if (strictness != Strictness.REDUCED) {
            throw new BadInput("Only reduced inspection can be set back to normal by hand.", "只有放宽检验可以手动恢复为正常检验。");
        }
        return START;
    }

    /** QA accepts the supplier's corrective action. */
    public Switching resume() {
        if (!stopped) {
            throw new BadInput("Sampling is not stopped, so there is nothing to resume.", "抽样检验未暂停，无需恢复。");
        }
        return spell(Strictness.TIGHTENED);
    }

    private Switching afterRejection() {
        return switch (strictness) {
            case REDUCED -> START;
            case TIGHTENED -> new Switching(strictness, rejected + 1 >= LOTS, 0, 0, rejected + 1);
            case NORMAL ->
                rejected > 0 && acceptedInARow + 2 <= LOTS
                        ? spell(Strictness.TIGHTENED)
                        : new Switching(strictness, false, 0, 0, rejected + 1);
        };
    }

    private int scoreAfter(SamplingPlan plan, int nonconforming) {
        if (plan.accept() < 2) {
            return score + 2;
        }
        return nonconforming <= SamplingPlans.tighterAccept(plan.accept()) ? score + 3 : 0;
    }

    private static Switching spell(Strictness strictness) {
        return new Switching(strictness, false, 0, 0, 0);
    }
}
