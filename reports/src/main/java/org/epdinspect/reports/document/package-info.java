/** What all documents share: language and time zone, fonts, page layout and tables. */
@NullMarked
package org.epdinspect.reports.document;

import org.jspecify.annotations.NullMarked;
