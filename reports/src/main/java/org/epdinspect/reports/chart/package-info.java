/** Charts as plain shapes, drawn once for both web pages (SVG) and PDFs. */
@NullMarked
package org.epdinspect.reports.chart;

import org.jspecify.annotations.NullMarked;
