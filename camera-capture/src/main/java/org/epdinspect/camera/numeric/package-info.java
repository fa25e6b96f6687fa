/** Grids of numbers, robust statistics and least squares. Internal to this module. */
@NullMarked
package org.epdinspect.camera.numeric;

import org.jspecify.annotations.NullMarked;
