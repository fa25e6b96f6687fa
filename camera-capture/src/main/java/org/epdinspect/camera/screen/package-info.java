/** Checks that a module shows the picture that it was sent. Internal to this module. */
@NullMarked
package org.epdinspect.camera.screen;

import org.jspecify.annotations.NullMarked;
