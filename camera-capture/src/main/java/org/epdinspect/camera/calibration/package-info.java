/** Learns a station's lens, light and colour from three targets, and keeps them in a file. */
@NullMarked
package org.epdinspect.camera.calibration;

import org.jspecify.annotations.NullMarked;
