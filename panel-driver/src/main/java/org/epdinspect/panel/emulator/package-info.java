/** A module in software: each chip decodes its bytes as the datasheet says, and drives a glass that can be looked at. */
@NullMarked
package org.epdinspect.panel.emulator;

import org.jspecify.annotations.NullMarked;
