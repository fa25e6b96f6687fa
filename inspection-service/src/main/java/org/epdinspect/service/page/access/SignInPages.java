package org.epdinspect.service.page.access;

import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.regex.Pattern;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Accounts;
import org.epdinspect.service.access.Accounts.AccountChange;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.EntryLinks;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.access.SessionCookie;
import org.epdinspect.service.access.Sessions;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Pages;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
class SignInPages {
    /** A path on this server. Browsers read {@code //} and {@code /\} as the start of another host. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?![/\\\\])[!-~]*");

    private final Pages pages;
    private final Sessions sessions;
    private final Accounts accounts;
    private final EntryLinks links;
    private final Caller caller;

    SignInPages(Pages pages, Sessions sessions, Accounts accounts, EntryLinks links, Caller caller) {
        this.pages = pages;
        this.sessions = sessions;
        this.accounts = accounts;
        this.links = links;
        this.caller = caller;
    }

    @GET
    @Path("/sign-in")
    @PermitAll
    public Response signInForm() {
        return pages.view("access/sign-in").with("setUp", accounts.hasAdmin()).ok();
    }

    @POST
    @Path("/sign-in")
    @PermitAll
    public Response signIn(
            @RestForm @Nullable String name,
            @RestForm @Nullable String password,
            @RestForm @Nullable String next,
            HttpServerRequest request) {
        String secret = sessions.signIn(Forms.text(name), Forms.text(password), addressOf(request));
        return enter(request, secret, next != null && LOCAL_PATH.matcher(next).matches() ? next : "/");
    }

    @GET
    @Path("/sign-in/demo")
    @PermitAll
    public Response enterDemo(@RestQuery @Nullable String key, HttpServerRequest request) {
        return enter(request, links.enterDemo(Forms.text(key)), "/shift");
    }

    @GET
    @Path("/set-up")
    @PermitAll
    public Response setUpForm(@RestQuery @Nullable String key) {
        links.checkSetUpKey(Forms.text(key));
        return pages.view("access/set-up").ok();
    }

    @POST
    @Path("/set-up")
    @PermitAll
    public Response setUp(
            @RestForm @Nullable String key,
            @RestForm @Nullable String name,
            @RestForm @Nullable String password,
            @RestForm @Nullable String repeated,
            HttpServerRequest request) {
        return enter(request, links.setUp(Forms.text(key), Forms.text(name), confirmed(password, repeated)), "/");
    }

    @POST
    @Path("/sign-out")
    @RolesAllowed(Permission.INSPECT)
    public Response signOut(HttpServerRequest request) {
        SessionCookie.secretIn(request).ifPresent(sessions::signOut);
        return pages.redirection("/sign-in")
                .cookie(SessionCookie.clear(request))
                .build();
    }

    @GET
    @Path("/password")
    @RolesAllowed(Permission.INSPECT)
    public Response passwordForm() {
        return pages.view("access/password").ok();
    }

    /** The change ends every session of the account, so this browser gets a new one. */
    @POST
    @Path("/password")
    @RolesAllowed(Permission.INSPECT)
    public Response changePassword(
            @RestForm @Nullable String current,
            @RestForm @Nullable String password,
            @RestForm @Nullable String repeated,
            HttpServerRequest request) {
        String chosen = confirmed(password, repeated);
        String name = caller.name();
        sessions.signOut(sessions.signIn(name, Forms.text(current), addressOf(request)));
        accounts.change(name, new AccountChange(null, chosen, null), name);
        return Response.fromResponse(pages.redirect("/password", new Text("Your password is changed.", "密码已修改。")))
                .cookie(SessionCookie.set(request, sessions.signIn(name, chosen, addressOf(request))))
                .build();
    }

    private Response enter(HttpServerRequest request, String secret, String path) {
        return pages.redirection(path)
                .cookie(SessionCookie.set(request, secret))
                .build();
    }

    private static String confirmed(@Nullable String password, @Nullable String repeated) {
        if (!Forms.text(password).equals(repeated)) {
            throw new BadInput("The two passwords differ. Type them again.", "两次输入的密码不一致。请重新输入。");
        }
        return Forms.text(password);
    }

    private static String addressOf(HttpServerRequest request) {
        return request.remoteAddress().hostAddress();
    }
}
