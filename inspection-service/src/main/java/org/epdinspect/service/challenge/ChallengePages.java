package org.epdinspect.service.challenge;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.access.Caller;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.proof.Trials;
import org.epdinspect.service.serial.Serials;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Paging;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Permission.INSPECT)
class ChallengePages {
    private static final int CHECKS_SHOWN = 15;
    private static final int RELEASED_HOLDS_SHOWN = 5;

    public record PartLine(ChallengePart part, List<ChallengeLog.PartStanding> nests) {}

    private final ChallengeParts parts;
    private final ChallengeLog log;
    private final Challenges challenges;
    private final Trials trials;
    private final Models models;
    private final Serials serials;
    private final Pages pages;
    private final Caller caller;
    private final Clock clock;

    ChallengePages(
            ChallengeParts parts,
            ChallengeLog log,
            Challenges challenges,
            Trials trials,
            Models models,
            Serials serials,
            Pages pages,
            Caller caller,
            Clock clock) {
        this.parts = parts;
        this.log = log;
        this.challenges = challenges;
        this.trials = trials;
        this.models = models;
        this.serials = serials;
        this.pages = pages;
        this.caller = caller;
        this.clock = clock;
    }

    @GET
    @Path("/proof")
    public Response show(@RestQuery @Nullable String cursor, @RestQuery @Nullable UUID check) {
        List<ChallengeLog.PartStanding> standings = challenges.standings();
        ChallengeCheck last = check == null ? null : log.checks.get(check);
        String lastNest = last == null ? "" : last.nest();
        // The nest that was just used comes first, so that a round of parts needs nothing but the scanner.
        String nest = standings.stream()
                .filter(ChallengeLog.PartStanding::due)
                .map(ChallengeLog.PartStanding::nest)
                .min(Comparator.comparing(name -> !name.equals(lastNest)))
                .orElse(lastNest);
        return pages.view("proof/challenge")
                .with(
                        "lines",
                        parts.inUse().stream()
                                .map(part -> new PartLine(
                                        part,
                                        standings.stream()
                                                .filter(one -> one.part().id().equals(part.id()))
                                                .toList()))
                                .toList())
                .with("holds", log.holds.open().stream().map(challenges::detail).toList())
                .with(
                        "released",
                        log.holds.newest(null, Paging.first(RELEASED_HOLDS_SHOWN)).items().stream()
                                .filter(hold -> !hold.isOpen())
                                .map(challenges::detail)
                                .toList())
                .with("checks", log.checks.newest(null, Paging.of(cursor, CHECKS_SHOWN)))
                .with("last", last)
                .with("nests", trials.nests())
                .with("chosenNest", nest)
                .with("models", models.profiles().all())
                .ok();
    }

    @POST
    @Path("/proof/checks")
    public Response run(@RestForm @Nullable String serial, @RestForm @Nullable String nest) {
        String typed = Forms.text(serial).strip();
        // A part's own label need not follow the plant's serial pattern.
        String scanned = parts.find(typed).isPresent() ? typed : serials.fromScan(typed);
        return pages.redirect("/proof?check="
                + challenges
                        .run(Ids.at(clock.instant()), scanned, nest, caller.name())
                        .id());
    }

    @POST
    @Path("/proof/parts")
    @RolesAllowed(Permission.DECIDE)
    public Response register(
            @RestForm @Nullable String serial,
            @RestForm @Nullable String model,
            @RestForm @Nullable String expected,
            @RestForm @Nullable String clause,
            @RestForm @Nullable String everyHours) {
        parts.register(
                new ChallengeParts.NewPart(
                        Forms.text(serial),
                        Forms.text(model),
                        Forms.choice(new Text("expected verdict", "已知判定"), expected, Verdict.class),
                        clause,
                        Forms.integer(ChallengeParts.INTERVAL, everyHours)),
                caller.name());
        return pages.redirect("/proof", new Text("The part is registered, and due on every nest.", "样件已登记，各工位均需检测。"));
    }

    @POST
    @Path("/proof/parts/{id}/retirement")
    @RolesAllowed(Permission.DECIDE)
    public Response retire(UUID id, @RestForm @Nullable String reason) {
        parts.retire(id, caller.signs(Forms.text(reason)));
        return pages.redirect("/proof", new Text("The part is retired.", "样件已停用。"));
    }

    @POST
    @Path("/proof/holds/{id}/release")
    @RolesAllowed(Permission.DECIDE)
    public Response release(UUID id, @RestForm @Nullable String reason) {
        challenges.release(id, caller.signs(Forms.text(reason)));
        return pages.redirect("/proof", new Text("The hold is released.", "停用已解除。"));
    }
}
