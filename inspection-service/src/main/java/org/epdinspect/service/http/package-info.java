/** What all routes share: limits, security headers, problem documents and idempotency. */
@NullMarked
package org.epdinspect.service.http;

import org.jspecify.annotations.NullMarked;
