/** Where pictures come from: video devices, capture commands, saved folders and regions of a shared camera. */
@NullMarked
package org.epdinspect.camera.source;

import org.jspecify.annotations.NullMarked;
