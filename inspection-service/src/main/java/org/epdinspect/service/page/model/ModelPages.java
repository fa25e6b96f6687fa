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
import org.epdinspect.rules.profile.EditableLimit;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.ProfileEditor;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.lot.Authority;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Links;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.revision.Preview;
import org.epdinspect.service.revision.Revisions;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The form that saves a revision is part of the preview, and carries the previewed values. So none is saved unseen. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class ModelPages {
    private final Pages pages;
    private final Models models;
    private final Revisions revisions;
    private final Lots lots;
    private final Authority authority;
    private final Caller caller;

    ModelPages(Pages pages, Models models, Revisions revisions, Lots lots, Authority authority, Caller caller) {
        this.pages = pages;
        this.models = models;
        this.revisions = revisions;
        this.lots = lots;
        this.authority = authority;
        this.caller = caller;
    }

    @GET
    @Path("/models")
    public Response list() {
        return pages.view("model/list").with("models", models.profiles().all()).ok();
    }

    @GET
    @Path("/models/{id}")
    public Response show(String id, @RestQuery @Nullable String revision) {
        List<Profile> all = models.profiles().revisions(id);
        if (all.isEmpty()) {
            throw Refusal.notFound("There is no model {0}.", "型号 {0} 不存在。", id);
        }
        Profile latest = all.get(all.size() - 1);
        Profile shown = revision == null ? latest : revisionOf(id, revision);
        return pages.view("model/model")
                .with("model", shown)
                .with("latest", latest)
                .with("revisions", all)
                .with("limits", ProfileEditor.limits(shown))
                .with("decidedHere", authority.isHere())
                .with("editable", shown.equals(latest) && authority.isHere() && caller.may(Permission.DECIDE))
                .ok();
    }

    @POST
    @Path("/models/{id}/preview")
    @RolesAllowed(Permission.DECIDE)
    public Response preview(String id, MultivaluedMap<String, String> form) {
        Profile base = revisionOf(id, form.getFirst("base"));
        Preview preview = revisions.preview(id, base.revision(), valuesIn(form, base));
        List<String> simulatedLots = preview.units().stream()
                .map(Preview.ChangedUnit::lotId)
                .distinct()
                .filter(lotId -> lots.get(lotId).simulated())
                .toList();
        return pages.view("model/preview")
                .with("base", base.revision())
                .with("preview", preview)
                .with("simulatedLots", simulatedLots)
                .ok();
    }

    @POST
    @Path("/models/{id}/revisions")
    @RolesAllowed(Permission.DECIDE)
    public Response save(String id, MultivaluedMap<String, String> form) {
        Profile base = revisionOf(id, form.getFirst("base"));
        Profile saved = revisions.save(
                id,
                base.revision(),
                valuesIn(form, base),
                caller.signs(Forms.text(form.getFirst("name")), Forms.text(form.getFirst("reason"))));
        return pages.redirect(
                Links.model(saved.id()),
                Text.of("Revision {0} judges every unit from now on.", "此后的检测均按第 {0} 版判定。", saved.revision()));
    }

    private Profile revisionOf(String id, @Nullable String number) {
        return models.profiles().get(id, Forms.integer(new Text("revision", "版本"), number));
    }

    private static Map<String, Double> valuesIn(MultivaluedMap<String, String> form, Profile base) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (EditableLimit limit : ProfileEditor.limits(base)) {
            if (form.containsKey(limit.path())) {
                Text field = Text.of("limit “{0}”", "限值“{0}”", limit.label());
                values.put(limit.path(), Forms.number(field, form.getFirst(limit.path())));
            }
        }
        return values;
    }
}
