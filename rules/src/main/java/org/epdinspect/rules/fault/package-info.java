/** Why the station could not measure. A station fault says nothing about the module. */
@NullMarked
package org.epdinspect.rules.fault;

import org.jspecify.annotations.NullMarked;
