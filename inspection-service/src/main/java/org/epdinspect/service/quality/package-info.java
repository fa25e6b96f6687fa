/**
 * Figures across lots, and the search for the units behind them. Both read {@link org.epdinspect.service.quality.Facts},
 * a compact copy of every finished attempt, so that their time depends on neither the filter nor an index.
 */
@NullMarked
package org.epdinspect.service.quality;

import org.jspecify.annotations.NullMarked;
