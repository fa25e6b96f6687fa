/** Finds flaws in both zones and sizes them. Internal to this module. */
@NullMarked
package org.epdinspect.camera.flaw;

import org.jspecify.annotations.NullMarked;
