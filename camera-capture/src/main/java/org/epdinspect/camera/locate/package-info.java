/** Where the module is in a picture. Only {@code Pose} is meant for other modules. */
@NullMarked
package org.epdinspect.camera.locate;

import org.jspecify.annotations.NullMarked;
