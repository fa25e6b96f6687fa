/** Reads a list of serials from CSV or XLSX, as spreadsheets save them. */
@NullMarked
package org.epdinspect.reports.serials;

import org.jspecify.annotations.NullMarked;
