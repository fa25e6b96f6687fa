/** Why a request is turned down, and the limits on what a request may hold. */
@NullMarked
package org.epdinspect.service.refusal;

import org.jspecify.annotations.NullMarked;
