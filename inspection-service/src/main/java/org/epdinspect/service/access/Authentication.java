package org.epdinspect.service.access;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;

/** Tells Quarkus who is calling: by bearer token, or else by session cookie. An unknown secret is nobody. */
@Singleton
final class Authentication implements HttpAuthenticationMechanism {
    private static final String BEARER = "Bearer ";

    private final Tokens tokens;
    private final Sessions sessions;

    Authentication(Tokens tokens, Sessions sessions) {
        this.tokens = tokens;
        this.sessions = sessions;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        String header = context.request().getHeader("Authorization");
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return lookUp(
                    () -> tokens.identify(header.substring(BEARER.length()).strip()));
        }
        return SessionCookie.secretIn(context.request())
                .map(secret -> lookUp(() -> sessions.identify(secret)))
                .orElseGet(() -> Uni.createFrom().nullItem());
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    private static Uni<SecurityIdentity> lookUp(Supplier<Optional<Identity>> query) {
        return Uni.createFrom()
                .<SecurityIdentity>optional(() -> query.get().map(Authentication::toQuarkus))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    private static SecurityIdentity toQuarkus(Identity identity) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(identity.name()))
                .addRoles(identity.role().permissions())
                .addAttribute(Identity.class.getName(), identity)
                .build();
    }
}
