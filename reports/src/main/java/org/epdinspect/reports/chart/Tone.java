package org.epdinspect.reports.chart;

import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Verdict;

/** The palette of charts and documents. */
public enum Tone {
    BLACK(0x000000),
    INK(0x1F2933),
    MUTED(0x616E7C),
    RULE(0xD5DAE0),
    PANEL(0xF2F4F7),
    PAPER(0xFFFFFF),
    ACCENT(0x1F5FA8),
    SOFT_ACCENT(0x8FB4DE),
    GOOD(0x1B7A43),
    DOUBT(0xB26A00),
    BAD(0xC0271D),
    MARK(0xFFE600),
    SIMULATED(0x6B3FA0),
    SOFT_BAD(0xF9D9D6);

    private final int rgb;

    Tone(int rgb) {
        this.rgb = rgb;
    }

    public static Tone of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> GOOD;
            case REVIEW -> DOUBT;
            case FAIL -> BAD;
            case ERROR -> MUTED;
        };
    }

    static Tone of(Outcome outcome) {
        return switch (outcome) {
            case IGNORED -> SOFT_ACCENT;
            case HELD -> ACCENT;
            case WARNING, REVIEW -> DOUBT;
            case FAIL -> BAD;
        };
    }

    public int rgb() {
        return rgb;
    }
}
