/** The devices of each nest, real or simulated, and the settings that describe them. */
@NullMarked
package org.epdinspect.service.nest;

import org.jspecify.annotations.NullMarked;
