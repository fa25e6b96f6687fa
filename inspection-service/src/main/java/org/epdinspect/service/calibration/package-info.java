/** Every calibration that a nest has had, kept in the data folder. */
@NullMarked
package org.epdinspect.service.calibration;

import org.jspecify.annotations.NullMarked;
