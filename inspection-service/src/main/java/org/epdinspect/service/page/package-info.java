/** What all web pages share: templates in two languages, the navigation, forms and errors. */
@NullMarked
package org.epdinspect.service.page;

import org.jspecify.annotations.NullMarked;
