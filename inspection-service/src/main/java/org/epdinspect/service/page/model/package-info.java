/** The pages of the models, with the limit editor and its preview. */
@NullMarked
package org.epdinspect.service.page.model;

import org.jspecify.annotations.NullMarked;
