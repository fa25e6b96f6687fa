package org.epdinspect.reports.lot;

import org.epdinspect.reports.document.Printing;

/** From 0 to 1, or NaN. A PDF prints it as a percentage, and a workbook holds it as a number that is formatted as one. */
record Share(double value) {
    @Override
    public String toString() {
        return Printing.percent(value);
    }
}
