/** Copies a data folder and its database into one zip file, and back. */
@NullMarked
package org.epdinspect.service.backup;

import org.jspecify.annotations.NullMarked;
