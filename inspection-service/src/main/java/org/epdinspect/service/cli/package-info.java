/** The command line. Only what a script would read is printed on standard output. */
@NullMarked
package org.epdinspect.service.cli;

import org.jspecify.annotations.NullMarked;
