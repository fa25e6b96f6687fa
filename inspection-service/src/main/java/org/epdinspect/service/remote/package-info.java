/** Calls other servers: the MES and the plant server. */
@NullMarked
package org.epdinspect.service.remote;

import org.jspecify.annotations.NullMarked;
