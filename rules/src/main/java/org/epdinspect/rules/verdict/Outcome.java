package org.epdinspect.rules.verdict;

/** What one comparison with a limit came to. */
public enum Outcome {
    /** Too small to count, outside the sheet's scope, or reported only. */
    IGNORED,
    /** Within the limit. A flaw with this outcome is one of the few that the sheet allows. */
    HELD,
    /** An advisory limit is broken; the verdict is not affected. */
    WARNING,
    REVIEW,
    FAIL
}
