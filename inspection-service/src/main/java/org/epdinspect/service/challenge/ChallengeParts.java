package org.epdinspect.service.challenge;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.profile.Clause;
import org.epdinspect.rules.profile.DisplayClauses;
import org.epdinspect.rules.profile.FlawTable;
import org.epdinspect.rules.profile.Limit;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Quantity;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.proof.Shelf;
import org.epdinspect.service.proof.Signed;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Ids;
import org.jspecify.annotations.Nullable;

/** The register of challenge parts. */
@Singleton
final class ChallengeParts {
    static final Text INTERVAL = new Text("interval in hours", "间隔（小时）");

    private static final int MOST_HOURS = 24 * 366;

    record NewPart(
            @Schema(examples = "GOLD-BAD-1") String serial,
            @Schema(examples = "OKRA0213RWS800F41") String model,

            @Schema(examples = "FAIL", description = "PASS or FAIL")
            Verdict expected,

            @Schema(examples = "12.6.1/2", description = "The clause that a bad part must fail") @Nullable
            String clause,

            @Schema(examples = "8") int everyHours) {}

    private final Database database;
    private final Models models;
    private final AuditTrail audit;
    private final Clock clock;
    private final Shelf<ChallengePart> shelf;

    ChallengeParts(Database database, Models models, AuditTrail audit, Clock clock) {
        this.database = database;
        this.models = models;
        this.audit = audit;
        this.clock = clock;
        this.shelf = new Shelf<>(database, "challenge-part", ChallengePart.class);
    }

    /** The clauses that a camera can fail a module for. */
    static List<String> clausesOf(Profile profile) {
        DisplayClauses display = profile.display();
        return Stream.of(
                        profile.flaws().tables().values().stream().map(FlawTable::clause),
                        Stream.of(display.picture(), display.deadLine(), display.circuit(), display.panelBreak()),
                        Stream.of(Quantity.values())
                                .flatMap(quantity -> profile.limit(quantity).stream())
                                .map(Limit::clause))
                .flatMap(clauses -> clauses)
                .map(Clause::id)
                .distinct()
                .sorted()
                .toList();
    }

    ChallengePart register(NewPart given, String by) {
        Profile profile = models.profiles().get(given.model());
        Fields.within(INTERVAL, given.everyHours(), 1, MOST_HOURS);
        if (given.expected() != Verdict.PASS && given.expected() != Verdict.FAIL) {
            throw new BadInput("A challenge part is known to PASS or to FAIL.", "点检样件的已知判定只能是 PASS 或 FAIL。");
        }
        String clause = given.clause() == null || given.clause().isBlank()
                ? null
                : given.clause().strip();
        if (clause != null && given.expected() == Verdict.PASS) {
            throw new BadInput("A good part fails no clause. Leave the clause empty.", "合格样件没有不符合条款。请将条款留空。");
        }
        if (clause != null && !clausesOf(profile).contains(clause)) {
            throw new BadInput(
                    "{0} has no clause \"{1}\". Its clauses are: {2}.",
                    "{0} 没有条款“{1}”。可用条款：{2}。", profile.id(), clause, String.join(", ", clausesOf(profile)));
        }
        ChallengePart part = new ChallengePart(
                Ids.at(clock.instant()),
                Fields.name(new Text("serial", "序列号"), given.serial()),
                profile.id(),
                given.expected(),
                clause,
                given.everyHours(),
                clock.instant(),
                by,
                null);
        return database.write(session -> {
            if (find(part.serial()).isPresent()) {
                throw Refusal.conflict(
                        "part-exists", "{0} is a challenge part already.", "{0} 已登记为点检样件。", part.serial());
            }
            audit.add(
                    by,
                    "challenge.registered",
                    part.serial(),
                    "%s, %s, every %d h"
                            .formatted(
                                    part.model(),
                                    (part.expected() + " " + Objects.toString(clause, "")).strip(),
                                    part.everyHours()));
            return shelf.add(part);
        });
    }

    ChallengePart retire(UUID id, Signature signature) {
        return shelf.change(id, part -> {
            if (!part.isOpen()) {
                throw Refusal.conflict("part-retired", "{0} is retired already.", "{0} 已停用。", part.serial());
            }
            audit.add(signature, "challenge.retired", part.serial(), part.model());
            return part.retire(Signed.of(signature, clock.instant()));
        });
    }

    List<ChallengePart> inUse() {
        return shelf.open();
    }

    Optional<ChallengePart> find(String serial) {
        return inUse().stream().filter(part -> part.serial().equals(serial)).findFirst();
    }
}
