/** The arithmetic and the report of a gauge study. */
@NullMarked
package org.epdinspect.reports.gauge;

import org.jspecify.annotations.NullMarked;
