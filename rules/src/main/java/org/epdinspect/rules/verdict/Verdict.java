package org.epdinspect.rules.verdict;

import org.epdinspect.rules.text.Text;

public enum Verdict {
    /** Every check that applies was made, and held. */
    PASS,
    /** Nothing fails for certain; a person decides. */
    REVIEW,
    /** A clause is broken. */
    FAIL,
    /** The station could not measure. It says nothing about the module. */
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
