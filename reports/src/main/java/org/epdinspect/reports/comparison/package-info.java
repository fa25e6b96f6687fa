/** What differs between two inspections of one module, and the report of a reliability run. */
@NullMarked
package org.epdinspect.reports.comparison;

import org.jspecify.annotations.NullMarked;
