package org.epdinspect.service.page.access;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Accounts;
import org.epdinspect.service.access.Accounts.Account;
import org.epdinspect.service.access.Accounts.AccountChange;
import org.epdinspect.service.access.Accounts.NewAccount;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.access.Tokens;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Pages;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Permission.ADMINISTER)
class AccountPages {
    private final Pages pages;
    private final Accounts accounts;
    private final Tokens tokens;
    private final Caller caller;

    AccountPages(Pages pages, Accounts accounts, Tokens tokens, Caller caller) {
        this.pages = pages;
        this.accounts = accounts;
        this.tokens = tokens;
        this.caller = caller;
    }

    @GET
    @Path("/accounts")
    public Response list() {
        return pages.view("access/accounts")
                .with("accounts", accounts.all())
                .with("tokens", tokens.all())
                .with(
                        "accountRoles",
                        Arrays.stream(Role.values()).filter(Role::isForPeople).toList())
                .with("tokenRoles", List.of(Role.values()))
                .ok();
    }

    @POST
    @Path("/accounts")
    public Response create(
            @RestForm @Nullable String name, @RestForm @Nullable String role, @RestForm @Nullable String password) {
        Account account =
                accounts.create(new NewAccount(Forms.text(name), roleOf(role), Forms.text(password)), caller.name());
        return pages.redirect("/accounts", Text.of("The account {0} is created.", "账户 {0} 已创建。", account.name()));
    }

    @POST
    @Path("/accounts/{name}")
    public Response change(
            String name,
            @RestForm @Nullable String role,
            @RestForm @Nullable String password,
            @RestForm boolean enabled) {
        AccountChange change =
                new AccountChange(roleOf(role), Forms.text(password).isEmpty() ? null : password, enabled);
        Account account = accounts.change(name, change, caller.name());
        return pages.redirect("/accounts", Text.of("The account {0} is changed.", "账户 {0} 已修改。", account.name()));
    }

    @POST
    @Path("/tokens")
    public Response createToken(@RestForm @Nullable String name, @RestForm @Nullable String role) {
        return pages.view("access/token")
                .with("token", tokens.create(Forms.text(name), roleOf(role), caller.name()))
                .ok();
    }

    @POST
    @Path("/tokens/{id}/revocation")
    public Response revoke(UUID id) {
        String name = tokens.revoke(id, caller.name()).name();
        return pages.redirect("/accounts", Text.of("The token {0} is revoked.", "令牌 {0} 已吊销。", name));
    }

    private static Role roleOf(@Nullable String role) {
        return Forms.choice(new Text("role", "角色"), role, Role.class);
    }
}
