package org.epdinspect.service.inspection;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.storage.Search;
import org.epdinspect.service.storage.StorageSettings;
import org.hibernate.StatelessSession;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Removes the pictures of old passes, as far as the settings ask for it. A serial that ever failed or was in doubt keeps those of every attempt. */
@Singleton
public final class Retention {
    private static final int BATCH = 200;
    private static final int DRAWS = 100_000;
    private static final Logger LOG = Logger.getLogger(Retention.class);

    private final @Nullable Integer days;
    private final double keptPercent;
    private final boolean smallCopies;
    private final Database database;
    private final Pictures pictures;
    private final AuditTrail audit;
    private final Clock clock;

    public Retention(Settings settings, Database database, Pictures pictures, AuditTrail audit, Clock clock) {
        StorageSettings storage = StorageSettings.from(settings);
        this.days = storage.keepPassPicturesDays();
        this.keptPercent = Objects.requireNonNullElse(storage.keepPassPicturesPercent(), 0.0);
        this.smallCopies = Objects.requireNonNullElse(storage.keepSmallPassPictures(), false);
        this.database = database;
        this.pictures = pictures;
        this.audit = audit;
        this.clock = clock;
    }

    /** {@code stillNeeded} picks, from inspections' ids, those whose pictures have yet to go somewhere. */
    public void thin(Function<List<String>, Set<String>> stillNeeded) throws IOException {
        if (days == null) {
            return;
        }
        Instant cutoff = clock.instant().minus(Duration.ofDays(days));
        int thinned = 0;
        String cursor = null;
        do {
            Paging paging = Paging.of(cursor, BATCH);
            Page<InspectionRow> page = database.read(session -> new Search<>(InspectionRow.class, row -> row.seq)
                    .indexed("finalVerdict", Verdict.PASS)
                    .where("picturesKept = ?", true)
                    .where("startedAt < ?", cutoff)
                    .oldestFirst(session, paging));
            Set<String> needed = stillNeeded.apply(
                    page.items().stream().map(row -> row.id.toString()).toList());
            List<InspectionRow> due = page.items().stream()
                    .filter(row -> !needed.contains(row.id.toString()) && !isInKeptShare(row.id, keptPercent))
                    .filter(row -> !smallCopies || hasSmallCopies(row))
                    .toList();
            // The record says so first: a crash then leaves spare files, never a record that promises missing ones.
            List<UUID> released = database.write(session -> due.stream()
                    .filter(row -> release(session, row))
                    .map(row -> row.id)
                    .toList());
            for (UUID id : released) {
                pictures.delete(id);
            }
            thinned += released.size();
            cursor = page.next();
        } while (cursor != null);
        if (thinned > 0) {
            audit.add(Signature.SYSTEM, "pictures.thinned", "pictures", thinned + " passes from before " + cutoff);
        }
    }

    /** The random end of the id decides, so the share favours no nest or hour, and is the same in every run. */
    static boolean isInKeptShare(UUID id, double percent) {
        return Math.floorMod(id.getLeastSignificantBits(), DRAWS) < percent / 100 * DRAWS;
    }

    /** Pictures that cannot be copied stay as they are. */
    private boolean hasSmallCopies(InspectionRow row) {
        if (database.read(session -> wasInDoubt(session, row))) {
            return false;
        }
        try {
            for (Evidence.Picture picture : database.read(session -> Inspections.load(session, row))
                    .evidence()
                    .pictures()) {
                pictures.writeSmallCopy(row.id, picture);
            }
            return true;
        } catch (IOException | Refusal | StationFault e) {
            LOG.warnf("Inspection %s keeps its pictures, since no small copy could be made: %s", row.id, e);
            return false;
        }
    }

    private static boolean wasInDoubt(StatelessSession session, InspectionRow row) {
        return 0
                < session.createSelectionQuery(
                                "select count(*) from InspectionRow i where i.serial = ?1"
                                        + " and (i.verdict in ?2 or exists (select 1 from ReviewRow r where r.inspectionSeq = i.seq))",
                                Long.class)
                        .setParameter(1, row.serial)
                        .setParameterList(2, List.of(Verdict.FAIL, Verdict.REVIEW))
                        .getSingleResult();
    }

    private static boolean release(StatelessSession session, InspectionRow row) {
        return !wasInDoubt(session, row)
                && session.createMutationQuery("update InspectionRow set picturesKept = false where seq = ?1")
                                .setParameter(1, row.seq)
                                .executeUpdate()
                        > 0;
    }
}
