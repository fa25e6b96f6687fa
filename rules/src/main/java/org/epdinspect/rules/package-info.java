/** What all modules share. The rules themselves are in the packages below. */
@NullMarked
package org.epdinspect.rules;

import org.jspecify.annotations.NullMarked;
