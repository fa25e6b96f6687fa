package org.epdinspect.service.cli;

import org.epdinspect.rules.verdict.Verdict;

/** What commands exit with. Over several units, the highest applies. */
final class ExitCode {
    static final int OK = 0;
    static final int NOT_PASSED = 1;
    static final int WRONG_CALL = 2;
    static final int ERROR = 3;

    private ExitCode() {}

    static int of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> OK;
            case FAIL, REVIEW -> NOT_PASSED;
            case ERROR -> ERROR;
        };
    }
}
