/** Joins stations to a plant server: they send it their records, and take its lots, reviews and limits. */
@NullMarked
package org.epdinspect.service.plant;

import org.jspecify.annotations.NullMarked;
