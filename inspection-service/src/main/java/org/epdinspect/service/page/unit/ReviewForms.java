package org.epdinspect.service.page.unit;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.Function;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.http.Parameters;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.ReviewQueue;
import org.epdinspect.service.inspection.Reviews;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Links;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.page.Query;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** Decisions on a unit. Whoever came from the queue goes on to the next unit in it. */
@Path("/")
@RolesAllowed(Permission.DECIDE)
class ReviewForms {
    /**
     * What every one of these forms sends.
     *
     * @param reason typed, or the preset one of a key
     * @param note what the reviewer adds to a preset reason
     * @param seen how many reviews the page showed
     * @param lotId the queue is of this lot alone
     */
    public record Sent(
            @RestForm @Nullable String reason,
            @RestForm @Nullable String note,
            @RestForm @Nullable Integer seen,
            @RestForm boolean queued,
            @RestForm @Nullable String lotId) {}

    private final Pages pages;
    private final Database database;
    private final Inspections inspections;
    private final Reviews reviews;
    private final ReviewQueue queue;
    private final Caller caller;

    ReviewForms(
            Pages pages,
            Database database,
            Inspections inspections,
            Reviews reviews,
            ReviewQueue queue,
            Caller caller) {
        this.pages = pages;
        this.database = database;
        this.inspections = inspections;
        this.reviews = reviews;
        this.queue = queue;
        this.caller = caller;
    }

    /** What a unit's address carries while the reviewer works through the queue. */
    static Query flow(@Nullable String lotId) {
        return Query.NONE.with("queued", "true").with("lotId", Forms.text(lotId));
    }

    @POST
    @Path("/units/{id}/decision")
    public Response decide(
            UUID id, @RestForm @Nullable String verdict, @RestForm @Nullable String defectClass, @BeanParam Sent sent) {
        return review(
                id,
                sent,
                signature -> reviews.decide(
                        id,
                        Forms.choice(new Text("verdict", "判定结果"), verdict, Verdict.class),
                        Parameters.choice("defectClass", defectClass, Severity.class),
                        signature));
    }

    @POST
    @Path("/units/{id}/reclassification")
    public Response reclassify(
            UUID id, @RestForm @Nullable String flaw, @RestForm @Nullable String kind, @BeanParam Sent sent) {
        return review(
                id,
                sent,
                signature -> reviews.reclassify(
                        id,
                        Forms.integer(new Text("flaw", "缺陷编号"), flaw),
                        Forms.choice(new Text("kind of flaw", "缺陷类型"), kind, FlawKind.class),
                        signature));
    }

    @POST
    @Path("/units/{id}/voiding")
    public Response voidAttempt(UUID id, @BeanParam Sent sent) {
        return review(id, sent, signature -> reviews.voidAttempt(id, signature));
    }

    @POST
    @Path("/units/{id}/withdrawal")
    public Response takeBack(UUID id, @BeanParam Sent sent) {
        Inspection after = store(id, sent, signature -> reviews.takeBack(id, signature));
        return pages.redirect(
                (sent.queued() ? flow(sent.lotId()) : Query.NONE).at(Links.unit(id)),
                Text.of(
                        "The decision on {0} is taken back.",
                        "已撤销对 {0} 的判定。", after.summary().serial()));
    }

    private Response review(UUID id, Sent sent, Function<Signature, Inspection> action) {
        Inspection after = store(id, sent, action);
        Query flow = (sent.queued() ? flow(sent.lotId()) : Query.NONE).with("decided", id.toString());
        if (!sent.queued() || after.ruling().verdict() == Verdict.REVIEW) {
            return pages.redirect(flow.at(Links.unit(id)));
        }
        return pages.redirect(flow.at(ReviewQueue.after(id, queue.waiting(Forms.text(sent.lotId())))
                .map(Links::unit)
                .orElse("/reviews")));
    }

    /** Two reviewers may have the same unit open, and neither may overrule the other unawares. */
    private Inspection store(UUID id, Sent sent, Function<Signature, Inspection> action) {
        Signature signature = caller.signs((Forms.text(sent.reason()) + "\n" + Forms.text(sent.note())).strip());
        return database.write(session -> {
            Inspection now = inspections.get(id);
            if (sent.seen() != null && sent.seen() != now.reviews().size()) {
                throw Refusal.conflict(
                        "reviewed-meanwhile",
                        "{0} was reviewed since this page was opened. Reload it to see how.",
                        "打开本页后 {0} 已被复判。请刷新页面查看。",
                        now.summary().serial());
            }
            return action.apply(signature);
        });
    }
}
