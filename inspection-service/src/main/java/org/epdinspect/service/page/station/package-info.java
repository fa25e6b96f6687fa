/** The operator's screen: the scan field and a live tile for each nest. */
@NullMarked
package org.epdinspect.service.page.station;

import org.jspecify.annotations.NullMarked;
