/** Measures colour, ghosting and uniformity in CIELAB. Internal to this module. */
@NullMarked
package org.epdinspect.camera.colour;

import org.jspecify.annotations.NullMarked;
