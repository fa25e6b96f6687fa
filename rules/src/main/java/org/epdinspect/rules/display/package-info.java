/** What a module is and what it is asked to show. */
@NullMarked
package org.epdinspect.rules.display;

import org.jspecify.annotations.NullMarked;
