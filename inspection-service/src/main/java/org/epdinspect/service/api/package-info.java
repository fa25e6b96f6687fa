/** The REST routes. Each class only translates between HTTP and one feature's own classes. */
@NullMarked
package org.epdinspect.service.api;

import org.jspecify.annotations.NullMarked;
