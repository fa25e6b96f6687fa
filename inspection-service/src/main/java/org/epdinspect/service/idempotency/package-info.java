/** A repeated request gets its first answer and has no second effect. */
@NullMarked
package org.epdinspect.service.idempotency;

import org.jspecify.annotations.NullMarked;
