package org.epdinspect.reports.statistics;

import java.util.List;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Verdict;

/** How many units broke a clause. */
public record ClauseCount(String clause, Severity severity, Text topic, int units) {
    /** For one unit: the clauses that it failed or, if there is none, those in doubt. */
    @Internal
    public static List<ClauseCount> behind(Judgement judgement) {
        Outcome outcome = judgement.verdict() == Verdict.FAIL ? Outcome.FAIL : Outcome.REVIEW;
        return judgement.findings().stream()
                .filter(finding -> finding.outcome() == outcome)
                .map(finding -> new ClauseCount(finding.clause(), finding.severity(), finding.topic(), 1))
                .distinct()
                .toList();
    }

    /** For one unit that a person failed although no clause was broken or in doubt. */
    @Internal
    public static ClauseCount byDecision(Severity defectClass) {
        return new ClauseCount("", defectClass, new Text("Failed by QA", "人工判定不合格"), 1);
    }

    @Internal
    public Text name() {
        return clause.isEmpty() ? topic : Text.of("{0} {1}", "{0} {1}", topic, clause);
    }

    /** Tells it from the clause's other topics, in any language. */
    @Internal
    public String key() {
        return (clause + " " + topic.en()).strip();
    }
}
