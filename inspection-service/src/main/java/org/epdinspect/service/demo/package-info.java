/** The demo's sample lots, all simulated. */
@NullMarked
package org.epdinspect.service.demo;

import org.jspecify.annotations.NullMarked;
