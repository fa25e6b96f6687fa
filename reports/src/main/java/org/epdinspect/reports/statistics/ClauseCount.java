package org.epdinspect.reports.statistics;

import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;

/** How many units broke a clause. */
public record ClauseCount(String clause, Severity severity, Text topic, int units) {}
