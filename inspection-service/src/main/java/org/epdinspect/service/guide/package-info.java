/** The guided calibration of a nest: a live view, three targets, and the page and routes that lead through them. */
@NullMarked
package org.epdinspect.service.guide;

import org.jspecify.annotations.NullMarked;
