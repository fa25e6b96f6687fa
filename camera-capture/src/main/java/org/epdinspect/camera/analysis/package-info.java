/** Measures a module from the photos of its patterns. */
@NullMarked
package org.epdinspect.camera.analysis;

import org.jspecify.annotations.NullMarked;
