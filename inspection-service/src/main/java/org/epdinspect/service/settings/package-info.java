/** The settings file. Each feature keeps the record of its own section. */
@NullMarked
package org.epdinspect.service.settings;

import org.jspecify.annotations.NullMarked;
