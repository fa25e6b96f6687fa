package org.epdinspect.rules.profile;

import org.epdinspect.rules.sampling.Severity;

/** A place in the datasheet, such as {@code 12.6.1/2}, and the class of a defect against it. */
public record Clause(String id, Severity severity) {}
