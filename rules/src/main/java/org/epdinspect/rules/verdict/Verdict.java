package org.epdinspect.rules.verdict;

import org.epdinspect.rules.text.Text;

public enum Verdict {
    /** Measured in full, and within all limits. */
    PASS,
    /** In doubt, and left to a person. */
    REVIEW,
    /** Outside at least one limit. */
    FAIL,
    /** A fault of the station, so the module is neither good nor bad. */
    ERROR;

    public Text label() {
        return switch (this) {
            case PASS -> new Text("PASS", "合格");
            case REVIEW -> new Text("REVIEW", "待复判");
            case FAIL -> new Text("FAIL", "不合格");
            case ERROR -> new Text("ERROR", "检测异常");
        };
    }
}
