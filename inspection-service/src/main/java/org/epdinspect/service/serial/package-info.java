/** Serial numbers, as scanners and programs send them. */
@NullMarked
package org.epdinspect.service.serial;

import org.jspecify.annotations.NullMarked;
