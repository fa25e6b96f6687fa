/** The models that this server knows, with every revision that a result may cite. */
@NullMarked
package org.epdinspect.service.model;

import org.jspecify.annotations.NullMarked;
