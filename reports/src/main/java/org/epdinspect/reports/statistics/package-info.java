/** Yield, capability, control limits and repeating flaws, from plain numbers. */
@NullMarked
package org.epdinspect.reports.statistics;

import org.jspecify.annotations.NullMarked;
