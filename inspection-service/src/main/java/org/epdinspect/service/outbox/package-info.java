/** What has yet to reach other systems. A message is written in its event's own transaction and sent until it arrives. */
@NullMarked
package org.epdinspect.service.outbox;

import org.jspecify.annotations.NullMarked;
