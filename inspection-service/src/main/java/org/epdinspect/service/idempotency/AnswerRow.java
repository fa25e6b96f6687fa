package org.epdinspect.service.idempotency;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "idempotent_answer")
class AnswerRow {
    /** Of the caller and the key. */
    @Id
    String keyHash;

    String requestHash;
    UUID operationId;
    Instant createdAt;
    int status;

    @Nullable
    String location;

    /** Absent until the work has answered. */
    @Nullable
    String body;
}
