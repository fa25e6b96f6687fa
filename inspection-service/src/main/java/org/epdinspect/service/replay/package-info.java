/** Analyses a lot's stored pictures again and lists what differs, without changing the record. */
@NullMarked
package org.epdinspect.service.replay;

import org.jspecify.annotations.NullMarked;
