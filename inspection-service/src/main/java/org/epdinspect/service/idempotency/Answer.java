package org.epdinspect.service.idempotency;

import org.jspecify.annotations.Nullable;

/** A successful answer, whose body becomes JSON. */
public record Answer(int status, @Nullable String location, Object body) {
    public static Answer ok(Object body) {
        return new Answer(200, null, body);
    }

    public static Answer created(String location, Object body) {
        return new Answer(201, location, body);
    }

    public static Answer accepted(String location, Object body) {
        return new Answer(202, location, body);
    }
}
