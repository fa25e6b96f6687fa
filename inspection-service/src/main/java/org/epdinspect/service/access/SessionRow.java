package org.epdinspect.service.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "account_session")
class SessionRow {
    @Id
    String secretHash;

    String login;
    Instant expiresAt;
}
