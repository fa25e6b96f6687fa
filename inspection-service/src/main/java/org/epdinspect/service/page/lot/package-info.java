/** The pages for finding, opening and deciding lots, and for quality across lots. */
@NullMarked
package org.epdinspect.service.page.lot;

import org.jspecify.annotations.NullMarked;
