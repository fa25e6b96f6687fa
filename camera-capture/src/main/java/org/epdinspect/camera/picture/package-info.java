/** Pictures as files and cameras give them, and how they are decoded. */
@NullMarked
package org.epdinspect.camera.picture;

import org.jspecify.annotations.NullMarked;
