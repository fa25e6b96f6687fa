package org.epdinspect.rules.sampling;

import org.epdinspect.rules.text.Text;

/** What the standard calls the severity of inspection: tables 2-A, 2-B and 2-C. */
public enum Strictness {
    NORMAL,
    TIGHTENED,
    REDUCED;

    public Text label() {
        return switch (this) {
            case NORMAL -> new Text("normal", "正常检验");
            case TIGHTENED -> new Text("tightened", "加严检验");
            case REDUCED -> new Text("reduced", "放宽检验");
        };
    }
}
