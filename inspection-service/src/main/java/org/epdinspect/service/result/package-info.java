/** A unit's result as programs read it, the same from the command line, the API and webhooks. Fields are only ever added. */
@NullMarked
package org.epdinspect.service.result;

import org.jspecify.annotations.NullMarked;
