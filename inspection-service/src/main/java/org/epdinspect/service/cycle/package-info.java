/** One module from power on to its verdict, with no knowledge of lots or storage. */
@NullMarked
package org.epdinspect.service.cycle;

import org.jspecify.annotations.NullMarked;
