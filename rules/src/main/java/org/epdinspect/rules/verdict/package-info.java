/** Judges measurements by a profile. It knows no pixels. */
@NullMarked
package org.epdinspect.rules.verdict;

import org.jspecify.annotations.NullMarked;
