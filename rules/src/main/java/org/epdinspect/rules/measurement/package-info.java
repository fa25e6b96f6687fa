/** What was measured on a module, in millimetres and CIELAB. It holds no limits, so it can be judged again. These records are stored: add components, never rename or remove them. */
@NullMarked
package org.epdinspect.rules.measurement;

import org.jspecify.annotations.NullMarked;
