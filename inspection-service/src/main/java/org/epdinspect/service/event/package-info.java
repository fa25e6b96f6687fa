/** What happened, in the order it was committed. The feed, the outbox and the live pages all read this one log. */
@NullMarked
package org.epdinspect.service.event;

import org.jspecify.annotations.NullMarked;
