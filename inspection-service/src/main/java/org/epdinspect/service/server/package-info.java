/** Starts and stops the server. */
@NullMarked
package org.epdinspect.service.server;

import org.jspecify.annotations.NullMarked;
