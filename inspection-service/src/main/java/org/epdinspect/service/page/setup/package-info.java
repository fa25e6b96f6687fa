/** The steps from an empty data folder to a first lot. */
@NullMarked
package org.epdinspect.service.page.setup;

import org.jspecify.annotations.NullMarked;
