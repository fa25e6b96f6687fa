package org.epdinspect.service.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.epdinspect.rules.Internal;
import org.epdinspect.service.audit.Signature;
import org.jspecify.annotations.Nullable;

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

    /** The account signs. */
    @Internal
    public Signature signs(String reason) {
        return signs(null, reason);
    }

    /** A program that acts for a person may name them beside its token. */
    public Signature signs(@Nullable String name, String reason) {
        return new Signature(name(), name == null || name.isBlank() ? name() : name, reason);
    }
}
