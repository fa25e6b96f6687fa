package org.epdinspect.service.outbox;

import java.util.List;
import org.epdinspect.service.event.Event;

/** A system that events are sent to, in order. It may get an event twice, and knows it again by its id. */
public interface Destination {
    /** Stored with each message, so it never changes. */
    String name();

    boolean takes(Event event);

    /** Whether it is also owed what happened while it was not configured. */
    boolean takesHistory();

    int batchSize();

    /** Returns once all of them have arrived. */
    void deliver(List<Event> events) throws Undelivered;
}
