/** A lot as plain records, its statistics, and its documents: PDF, XLSX, CSV and carton labels. */
@NullMarked
package org.epdinspect.reports.lot;

import org.jspecify.annotations.NullMarked;
