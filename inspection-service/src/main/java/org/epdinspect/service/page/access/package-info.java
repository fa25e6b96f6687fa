/** The pages for signing in, and for accounts and tokens. */
@NullMarked
package org.epdinspect.service.page.access;

import org.jspecify.annotations.NullMarked;
