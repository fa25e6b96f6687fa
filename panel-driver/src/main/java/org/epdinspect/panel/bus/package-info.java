/** The wires between the station and one module. */
@NullMarked
package org.epdinspect.panel.bus;

import org.jspecify.annotations.NullMarked;
