/** The one JSON dialect of the command line, the API, the settings and the stored records. */
@NullMarked
package org.epdinspect.service.json;

import org.jspecify.annotations.NullMarked;
