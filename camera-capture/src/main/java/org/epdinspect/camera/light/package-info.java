/** From a camera's code values to linear light, with the lamp, the lens's shading and sensor dust taken out. Internal to this module. */
@NullMarked
package org.epdinspect.camera.light;

import org.jspecify.annotations.NullMarked;
