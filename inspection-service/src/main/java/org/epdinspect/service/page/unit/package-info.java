/** The pages for finding units, looking at their pictures and deciding them. */
@NullMarked
package org.epdinspect.service.page.unit;

import org.jspecify.annotations.NullMarked;
