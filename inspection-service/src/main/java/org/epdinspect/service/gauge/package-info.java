/** Guided gauge studies: which part goes into which nest next, and what the readings come to. */
@NullMarked
package org.epdinspect.service.gauge;

import org.jspecify.annotations.NullMarked;
