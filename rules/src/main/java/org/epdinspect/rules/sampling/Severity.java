package org.epdinspect.rules.sampling;

/** A defect's class: critical, major or minor. Each has its own sampling plan. */
public enum Severity {
    CR,
    MA,
    MI
}
