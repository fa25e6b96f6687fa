package org.epdinspect.reports.gauge;

import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;

/** What a study says of the gauge. */
public enum Grade {
    CAPABLE,
    MARGINAL,
    NOT_CAPABLE;

    public Text label() {
        return switch (this) {
            case CAPABLE -> new Text("CAPABLE", "能力合格");
            case MARGINAL -> new Text("MARGINAL", "有条件接受");
            case NOT_CAPABLE -> new Text("NOT CAPABLE", "能力不足");
        };
    }

    /** The verdict whose colour it takes. */
    public Verdict verdict() {
        return switch (this) {
            case CAPABLE -> Verdict.PASS;
            case MARGINAL -> Verdict.REVIEW;
            case NOT_CAPABLE -> Verdict.FAIL;
        };
    }
}
