package org.epdinspect.service.outbox;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** Deleted once it has arrived; its event stays. */
@Entity
@Table(name = "outbox")
class OutboxRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long seq;

    String destination;
    long eventSeq;
    boolean parked;
    int attempts;

    /** The failed attempts that were not an outage. */
    int refusals;

    @Nullable
    String lastError;
}
