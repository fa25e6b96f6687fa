/** Who decided or changed what, and why. */
@NullMarked
package org.epdinspect.service.audit;

import org.jspecify.annotations.NullMarked;
