package org.epdinspect.reports.comparison;

import java.time.Instant;
import java.util.List;
import org.epdinspect.reports.document.Pdf;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A reliability run, as its report tells it.
 *
 * @param verdict absent until the run is over
 * @param remarks what a reader must know beside the verdict
 * @param log conditions as they were noted, and gaps in the cycling, in order of time
 */
public record ReliabilityReport(
        String model,
        Text test,
        @Nullable Verdict verdict,
        List<Text> remarks,
        List<Pdf.Fact> facts,
        List<Entry> log,
        List<Sample> samples,
        boolean simulated) {
    public record Entry(Instant at, Text text) {}

    /** The verdicts and the comparison are absent until the inspections are made; {@code findings} are the later one's. */
    public record Sample(
            String serial,
            @Nullable Verdict before,
            @Nullable Verdict after,
            @Nullable Verdict verdict,
            @Nullable Comparison change,
            List<Finding> findings) {}
}
