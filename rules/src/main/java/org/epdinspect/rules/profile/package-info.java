/** A model's profile: geometry, chip settings, patterns and limits, read from YAML. */
@NullMarked
package org.epdinspect.rules.profile;

import org.jspecify.annotations.NullMarked;
