package org.epdinspect.service.api;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.epdinspect.service.access.Accounts;
import org.epdinspect.service.access.Accounts.Account;
import org.epdinspect.service.access.Accounts.AccountChange;
import org.epdinspect.service.access.Accounts.NewAccount;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.access.Tokens;
import org.epdinspect.service.access.Tokens.Token;
import org.epdinspect.service.storage.Page;
import org.jboss.resteasy.reactive.ResponseStatus;

/** These calls carry secrets, so their answers are not kept for an {@code Idempotency-Key}. */
@Path("/api/v1")
@Tag(name = "Access")
@RolesAllowed(Permission.ADMINISTER)
class AccessResource {
    record NewToken(@Schema(examples = "mes-line-1") String name, Role role) {}

    private final Accounts accounts;
    private final Tokens tokens;
    private final Caller caller;

    AccessResource(Accounts accounts, Tokens tokens, Caller caller) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.caller = caller;
    }

    @GET
    @Path("/accounts")
    @Operation(summary = "List the accounts")
    public Page<Account> accounts() {
        return Page.whole(accounts.all());
    }

    @POST
    @Path("/accounts")
    @ResponseStatus(201)
    @Operation(summary = "Create an account")
    public Account createAccount(NewAccount account) {
        return accounts.create(account, caller.name());
    }

    @PATCH
    @Path("/accounts/{name}")
    @Operation(summary = "Change an account's role or password, or disable it")
    public Account changeAccount(String name, AccountChange change) {
        return accounts.change(name, change, caller.name());
    }

    @GET
    @Path("/tokens")
    @Operation(summary = "List the API tokens")
    public Page<Token> tokens() {
        return Page.whole(tokens.all());
    }

    @POST
    @Path("/tokens")
    @ResponseStatus(201)
    @Operation(summary = "Create an API token; only this answer shows it")
    public Token createToken(NewToken token) {
        return tokens.create(token.name(), token.role(), caller.name());
    }

    @DELETE
    @Path("/tokens/{id}")
    @Operation(summary = "Revoke an API token")
    public Token revokeToken(UUID id) {
        return tokens.revoke(id, caller.name());
    }
}
