/** Pictures for people: upright views of a module, flaws marked up, and aids for focus and exposure. */
@NullMarked
package org.epdinspect.camera.view;

import org.jspecify.annotations.NullMarked;
