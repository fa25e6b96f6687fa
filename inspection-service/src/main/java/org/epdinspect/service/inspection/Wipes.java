package org.epdinspect.service.inspection;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.storage.Database;

/**
 * Without a side light, dirt on the film looks like a flaw. So a unit that fails for spots or lines alone may be wiped
 * once and retested, and the flaws that are then gone are reclassified as dirt on its first attempt.
 */
@Internal
@Singleton
@Startup
public final class Wipes {
    /** Anything this near a flaw's place means that it is still there. Seating a module again moves a flaw far less. */
    private static final double SAME_PLACE_MM = 0.5;

    private static final String REASON = "Gone after a wipe and retest / 擦拭后重测已消失";

    private final Database database;
    private final Inspections inspections;
    private final Reviews reviews;

    public Wipes(Database database, Inspections inspections, Reviews reviews, Events events) {
        this.database = database;
        this.inspections = inspections;
        this.reviews = reviews;
        events.afterCommit(event -> {
            Lineage lineage =
                    event.type() == EventType.INSPECTION_COMPLETED && !event.replicated() ? Lineage.of(event) : null;
            if (lineage != null && lineage.wiped()) {
                recordDirt(inspections.get(UUID.fromString(event.subject())));
            }
        });
    }

    /** Whether the unit's next attempt may follow a wipe. */
    public boolean isOffered(String lotId, String serial) {
        List<UUID> measured = measured(lotId, serial);
        return measured.size() == 1 && mayBeDirt(inspections.get(measured.get(0)));
    }

    /** If this fails, the flaws go on counting, and QA can reclassify them. */
    private void recordDirt(Inspection retest) {
        Summary summary = retest.summary();
        database.change(session -> {
            List<UUID> measured = measured(summary.lotId(), summary.serial());
            if (measured.size() != 2 || !measured.get(1).equals(summary.id())) {
                return;
            }
            Inspection first = inspections.get(measured.get(0));
            Measurements now = retest.evidence().measurements();
            if (!mayBeDirt(first) || !now.checksMade().containsAll(Set.of(Check.ZONE_A, Check.ZONE_B))) {
                return;
            }
            List<Flaw> flaws = first.evidence().measurements().flaws();
            for (int i = 0; i < flaws.size(); i++) {
                Flaw flaw = flaws.get(i);
                if (first.evidence().judgement().flawOutcomes().get(i) != Outcome.IGNORED
                        && mayBeDirt(flaw)
                        && now.flaws().stream()
                                .noneMatch(other -> touch(flaw.bounds().grownBy(SAME_PLACE_MM), other.bounds()))) {
                    reviews.reclassify(
                            first.summary().id(),
                            i,
                            FlawKind.REMOVABLE_DIRT,
                            new Signature(summary.operator(), summary.operator(), REASON));
                }
            }
        });
    }

    private List<UUID> measured(String lotId, String serial) {
        return database.read(session -> InspectionRow.ofUnit(session, lotId, serial)).stream()
                .filter(row -> row.finalVerdict != null && row.finalVerdict != Verdict.ERROR)
                .map(row -> row.id)
                .toList();
    }

    private static boolean mayBeDirt(Inspection inspection) {
        Evidence evidence = inspection.evidence();
        List<Flaw> flaws = evidence.measurements().flaws();
        return evidence.judgement().verdict() == Verdict.FAIL
                && inspection.reviewInForce().isEmpty()
                && evidence.pictures().stream().noneMatch(Evidence.Picture::isSide)
                && evidence.judgement().findings().stream()
                        .filter(finding -> finding.outcome() != Outcome.WARNING)
                        .allMatch(finding -> finding.severity() == Severity.MI
                                && finding.flaws().stream().map(flaws::get).anyMatch(Wipes::mayBeDirt));
    }

    /** A fault of whole pixels is the display's own, even if it comes and goes. */
    private static boolean mayBeDirt(Flaw flaw) {
        return (flaw.kind() == FlawKind.SPOT || flaw.kind() == FlawKind.LINE) && flaw.pixels() == null;
    }

    private static boolean touch(Box a, Box b) {
        return a.xMm() <= b.xMm() + b.widthMm()
                && b.xMm() <= a.xMm() + a.widthMm()
                && a.yMm() <= b.yMm() + b.heightMm()
                && b.yMm() <= a.yMm() + a.heightMm();
    }
}
