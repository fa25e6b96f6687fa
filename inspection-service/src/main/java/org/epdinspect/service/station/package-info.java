/** The nests at work: starting, queueing, aborting and recording inspections, and lending a nest for other work. */
@NullMarked
package org.epdinspect.service.station;

import org.jspecify.annotations.NullMarked;
