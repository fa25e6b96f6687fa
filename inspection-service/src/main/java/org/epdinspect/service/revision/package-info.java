/** Changes a model's limits as a new profile revision, and shows beforehand what that would do to stored units. */
@NullMarked
package org.epdinspect.service.revision;

import org.jspecify.annotations.NullMarked;
