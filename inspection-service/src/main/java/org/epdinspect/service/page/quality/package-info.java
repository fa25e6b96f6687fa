/** The first page, with this shift, and the figures across lots. */
@NullMarked
package org.epdinspect.service.page.quality;

import org.jspecify.annotations.NullMarked;
