/** Single sampling plans and switching rules of GB/T 2828.1-2012 (ISO 2859-1). */
@NullMarked
package org.epdinspect.rules.sampling;

import org.jspecify.annotations.NullMarked;
