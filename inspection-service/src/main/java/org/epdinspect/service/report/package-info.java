/** A lot's documents, statistics and charts, made from the stored records. */
@NullMarked
package org.epdinspect.service.report;

import org.jspecify.annotations.NullMarked;
