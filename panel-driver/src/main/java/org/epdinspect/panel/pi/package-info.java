/** A Raspberry Pi's pins, SPI and I²C, through Pi4J. */
@NullMarked
package org.epdinspect.panel.pi;

import org.jspecify.annotations.NullMarked;
