/** Known good and known bad modules, which the station must judge rightly before it may go on. */
@NullMarked
package org.epdinspect.service.challenge;

import org.jspecify.annotations.NullMarked;
