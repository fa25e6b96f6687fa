package org.epdinspect.service.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.epdinspect.service.audit.Signature;

/** Who made the current request. */
@Singleton
public final class Caller {
    private final SecurityIdentity security;

    Caller(SecurityIdentity security) {
        this.security = security;
    }

    public Optional<Identity> identity() {
        return Optional.ofNullable(security.getAttribute(Identity.class.getName()));
    }

    /** For routes that need a role, where there always is a caller. */
    public String name() {
        return identity().orElseThrow().name();
    }

    public boolean may(String permission) {
        return security.hasRole(permission);
    }

    public Signature signs(String name, String reason) {
        return new Signature(name(), name, reason);
    }
}
