/** Puts a picture on a module and questions its chip, for the SSD1680 and the IL3895. */
@NullMarked
package org.epdinspect.panel.driver;

import org.jspecify.annotations.NullMarked;
