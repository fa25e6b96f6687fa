package org.epdinspect.rules.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.profile.Clause;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** Collects findings, and draws the verdict from them. */
final class Findings {
    /** Stands in for a clause where the datasheet has none. */
    static final Clause UNLISTED = new Clause("unlisted", Severity.MI);

    private static final Clause INCOMPLETE = new Clause("incomplete", Severity.MI);
    private static final Comparator<Finding> GRAVEST_FIRST = Comparator.comparing(Finding::outcome)
            .reversed()
            .thenComparing(Finding::severity)
            .thenComparing(Finding::clause)
            .thenComparing(finding -> finding.message().en());

    private final List<Finding> findings = new ArrayList<>();
    private final List<Text> notMeasured = new ArrayList<>();
    private boolean dirty;

    void add(Clause clause, Outcome outcome, Text topic, Text message) {
        add(clause, outcome, topic, message, null, null, List.of());
    }

    void add(
            Clause clause,
            Outcome outcome,
            Text topic,
            Text message,
            @Nullable Double measured,
            @Nullable Double limit,
            List<Integer> flaws) {
        findings.add(new Finding(
                clause.id(),
                clause.severity(),
                outcome,
                capitalised(topic),
                capitalised(message),
                measured,
                limit,
                flaws));
    }

    /** Each of these rules out PASS. */
    void notMeasured(List<Text> what) {
        notMeasured.addAll(what);
    }

    /** Dirt hides too much: the verdict is ERROR. */
    void needWipe() {
        dirty = true;
    }

    boolean hasFailed() {
        return has(Outcome.FAIL);
    }

    boolean isComplete() {
        return notMeasured.isEmpty() && !dirty;
    }

    Judgement judgement(List<Reading> readings, List<Outcome> flawOutcomes, List<Check> checksNotMade) {
        if (!has(Outcome.FAIL)) {
            notMeasured.stream()
                    .distinct()
                    .reduce((a, b) -> Text.of("{0}, {1}", "{0}、{1}", a, b))
                    .ifPresent(list -> add(
                            INCOMPLETE,
                            Outcome.REVIEW,
                            new Text("Not measured", "未测量"),
                            Text.of("Not measured: {0}", "未测量：{0}", list)));
        }
        Verdict unlessFailed = dirty ? Verdict.ERROR : has(Outcome.REVIEW) ? Verdict.REVIEW : Verdict.PASS;
        findings.sort(GRAVEST_FIRST);
        return new Judgement(
                has(Outcome.FAIL) ? Verdict.FAIL : unlessFailed, findings, readings, flawOutcomes, checksNotMade);
    }

    private boolean has(Outcome outcome) {
        return findings.stream().anyMatch(finding -> finding.outcome() == outcome);
    }

    static Text capitalised(Text text) {
        String en = text.en();
        return en.isEmpty() ? text : new Text(en.substring(0, 1).toUpperCase(Locale.ROOT) + en.substring(1), text.zh());
    }
}
