package org.epdinspect.service.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "account")
class AccountRow {
    /** The name in lower case. */
    @Id
    String login;

    String name;

    @Enumerated(EnumType.STRING)
    Role role;

    String passwordHash;
    boolean enabled;
    Instant createdAt;
}
