package org.epdinspect.service.event;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "event")
class EventRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long seq;

    UUID id;

    @Enumerated(EnumType.STRING)
    EventType type;

    Instant madeAt;
    String subject;

    @Nullable
    String payload;

    boolean replicated;

    Event toEvent() {
        return new Event(seq, id, type, madeAt, subject, payload, replicated);
    }
}
