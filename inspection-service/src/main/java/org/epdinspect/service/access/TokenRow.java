package org.epdinspect.service.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "token")
class TokenRow {
    @Id
    UUID id;

    String name;

    @Enumerated(EnumType.STRING)
    Role role;

    String secretHash;
    Instant createdAt;

    @Nullable
    Instant revokedAt;
}
