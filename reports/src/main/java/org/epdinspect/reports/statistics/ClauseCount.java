package org.epdinspect.reports.statistics;

import org.epdinspect.rules.Internal;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;

/** How many units broke a clause. */
public record ClauseCount(String clause, Severity severity, Text topic, int units) {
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
