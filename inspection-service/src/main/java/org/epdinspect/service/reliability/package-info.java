/** The datasheets' reliability tests and their drift check. */
@NullMarked
package org.epdinspect.service.reliability;

import org.jspecify.annotations.NullMarked;
