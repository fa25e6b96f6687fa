package org.epdinspect.service.page.model;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epdinspect.rules.profile.BuiltInUpdate;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.ProfileEditor;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.lot.Authority;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Links;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.revision.Revisions;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The models, and the limits of each. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class ModelPages {
    private static final Text REVISION = new Text("revision", "版本");

    private final Pages pages;
    private final Models models;
    private final Revisions revisions;
    private final Proposals proposals;
    private final Authority authority;
    private final Caller caller;

    ModelPages(
            Pages pages, Models models, Revisions revisions, Proposals proposals, Authority authority, Caller caller) {
        this.pages = pages;
        this.models = models;
        this.revisions = revisions;
        this.proposals = proposals;
        this.authority = authority;
        this.caller = caller;
    }

    @GET
    @Path("/models")
    public Response list() {
        return pages.view("model/list")
                .with("models", models.profiles().all())
                .with("updates", models.updates())
                .with("editable", mayEdit())
                .ok();
    }

    @GET
    @Path("/models/{id}")
    public Response show(String id, @RestQuery @Nullable String revision) {
        Profile latest = inForce(id);
        Profile shown = revision == null ? latest : revisionOf(id, revision);
        List<Profile> all = models.profiles().revisions(id);
        return pages.view("model/model")
                .with("model", shown)
                .with("latest", latest)
                .with("revisions", all)
                .with("builtIn", all.stream().filter(Profiles::isBuiltIn).toList())
                .with("update", BuiltInUpdate.of(latest).orElse(null))
                .with("sheet", LimitSheet.of(shown, Map.of(), Map.of()))
                .with("decidedHere", authority.isHere())
                .with("editable", shown.equals(latest) && mayEdit())
                .ok();
    }

    @POST
    @Path("/models/{id}/preview")
    @RolesAllowed(Permission.DECIDE)
    public Response preview(String id, MultivaluedMap<String, String> form) {
        Profile base = revisions.latest(inForce(id).id(), Forms.integer(REVISION, form.getFirst("base")));
        Map<String, String> saved = new LinkedHashMap<>();
        ProfileEditor.limits(base).forEach(limit -> saved.put(limit.path(), ProfileEditor.written(limit.value())));
        Map<String, String> typed = Typed.changes(form, saved);
        Map<String, Text> mistakes = ProfileEditor.mistakes(base, typed);
        if (!mistakes.isEmpty()) {
            return Typed.again(
                    pages.view("model/limits")
                            .with("model", base)
                            .with("sheet", LimitSheet.of(base, typed, mistakes))
                            .with("editable", true),
                    "limits");
        }
        return proposals.preview(ProfileEditor.edit(ProfileEditor.revise(base, Map.of()), typed));
    }

    @POST
    @Path("/models/{id}/update")
    @RolesAllowed(Permission.DECIDE)
    public Response previewUpdate(String id) {
        return proposals.preview(BuiltInUpdate.of(inForce(id))
                .orElseThrow(
                        () -> Refusal.notFound("{0} already has the latest built-in revision.", "{0} 已采用最新的内置版本。", id))
                .merged());
    }

    @POST
    @Path("/models")
    @RolesAllowed(Permission.DECIDE)
    public Response save(MultivaluedMap<String, String> form) {
        Profile next = Profile.parse("profile", Forms.text(form.getFirst("yaml")));
        int base = Forms.integer(REVISION, form.getFirst("base"));
        revisions.save(
                next, base, caller.signs(Forms.text(form.getFirst("name")), Forms.text(form.getFirst("reason"))));
        return pages.redirect(
                Links.model(next.id()),
                base == 0
                        ? Text.of(
                                "{0} is added. Check its limits, then calibrate each nest for it.",
                                "已添加 {0}。请核对限值，然后为其校准各工位。", next.id())
                        : Text.of("Revision {0} judges every unit from now on.", "此后的检测均按第 {0} 版判定。", next.revision()));
    }

    private boolean mayEdit() {
        return authority.isHere() && caller.may(Permission.DECIDE);
    }

    private Profile inForce(String id) {
        if (models.profiles().revisions(id).isEmpty()) {
            throw Refusal.notFound("There is no model {0}.", "型号 {0} 不存在。", id);
        }
        return models.profiles().get(id);
    }

    private Profile revisionOf(String id, String number) {
        return models.profiles().get(id, Forms.integer(REVISION, number));
    }
}
