/** Judges capture sets that were photographed elsewhere and sent over REST. */
@NullMarked
package org.epdinspect.service.upload;

import org.jspecify.annotations.NullMarked;
