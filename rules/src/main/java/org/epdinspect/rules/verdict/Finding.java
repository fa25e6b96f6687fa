package org.epdinspect.rules.verdict;

import java.util.List;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A clause that is broken or in doubt.
 *
 * @param outcome FAIL, REVIEW or WARNING
 * @param topic a short name for the clause, for charts and tiles, such as "Spots"
 * @param measured with {@code limit}, present where the clause has a number
 * @param flaws the flaws behind it, as indexes into the measurements' list
 */
public record Finding(
        String clause,
        Severity severity,
        Outcome outcome,
        Text topic,
        Text message,
        @Nullable Double measured,
        @Nullable Double limit,
        List<Integer> flaws) {

    public Finding {
        flaws = List.copyOf(flaws);
    }
}
