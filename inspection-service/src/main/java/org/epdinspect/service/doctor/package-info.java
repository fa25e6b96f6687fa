/** Checks a station's set-up, and pairs each problem with its cure. */
@NullMarked
package org.epdinspect.service.doctor;

import org.jspecify.annotations.NullMarked;
