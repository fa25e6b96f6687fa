package org.epdinspect.service.page.unit;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.http.Parameters;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Reviews;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Links;
import org.epdinspect.service.page.Pages;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Permission.DECIDE)
class ReviewForms {
    private final Pages pages;
    private final Reviews reviews;
    private final Caller caller;

    ReviewForms(Pages pages, Reviews reviews, Caller caller) {
        this.pages = pages;
        this.reviews = reviews;
        this.caller = caller;
    }

    /** The open reviews of one lot, or of all. */
    static Inspections.Filter waitingIn(@Nullable String lotId) {
        return new Inspections.Filter(lotId, null, null, null, null, Verdict.REVIEW, null, null);
    }

    @POST
    @Path("/units/{id}/decision")
    public Response decide(
            UUID id,
            @RestForm @Nullable String verdict,
            @RestForm @Nullable String defectClass,
            @RestForm @Nullable String name,
            @RestForm @Nullable String reason,
            @RestForm boolean queued) {
        Inspection after = reviews.decide(
                id,
                Forms.choice(new Text("verdict", "判定结果"), verdict, Verdict.class),
                Parameters.choice("defectClass", defectClass, Severity.class),
                caller.signs(Forms.text(name), Forms.text(reason)));
        return goOn(after, queued);
    }

    @POST
    @Path("/units/{id}/reclassification")
    public Response reclassify(
            UUID id,
            @RestForm @Nullable String flaw,
            @RestForm @Nullable String kind,
            @RestForm @Nullable String name,
            @RestForm @Nullable String reason,
            @RestForm boolean queued) {
        Inspection after = reviews.reclassify(
                id,
                Forms.integer(new Text("flaw", "缺陷编号"), flaw),
                Forms.choice(new Text("kind of flaw", "缺陷类型"), kind, FlawKind.class),
                caller.signs(Forms.text(name), Forms.text(reason)));
        return goOn(after, queued);
    }

    /** Back to the queue for whoever came from there, once this unit has left it. */
    private Response goOn(Inspection after, boolean queued) {
        Verdict verdict = after.ruling().verdict();
        String unit = Links.unit(after.summary().id());
        String next = verdict == Verdict.REVIEW ? unit + "?queued=true" : "/reviews";
        return pages.redirect(
                queued ? next : unit,
                Text.of(
                        "{0} now stands at {1}.",
                        "{0} 当前判定：{1}。", after.summary().serial(), verdict.label()));
    }
}
