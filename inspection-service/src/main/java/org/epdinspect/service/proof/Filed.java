package org.epdinspect.service.proof;

import java.util.UUID;

/** A record that is stored whole, as JSON. A component added later must be {@code @Nullable}. */
public interface Filed {
    UUID id();

    /** What it is looked up by. */
    String subject();

    /** Whether it still bears on the station's work. */
    default boolean isOpen() {
        return false;
    }
}
