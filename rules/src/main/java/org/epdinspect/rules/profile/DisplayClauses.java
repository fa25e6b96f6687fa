package org.epdinspect.rules.profile;

/**
 * The clauses that forbid a faulty display outright.
 *
 * @param picture a wrong, shifted, mirrored or missing picture
 * @param circuit a short, a break or a silent chip
 */
public record DisplayClauses(Clause picture, Clause deadLine, Clause circuit, Clause panelBreak) {}
