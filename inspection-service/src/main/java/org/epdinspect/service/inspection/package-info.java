/** The record of each attempt: its evidence, its pictures, and what people later decided about it. */
@NullMarked
package org.epdinspect.service.inspection;

import org.jspecify.annotations.NullMarked;
