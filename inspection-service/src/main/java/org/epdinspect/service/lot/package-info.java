/** Lots: their units, counts, sampling plans and dispositions. */
@NullMarked
package org.epdinspect.service.lot;

import org.jspecify.annotations.NullMarked;
