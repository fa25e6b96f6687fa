package org.epdinspect.service.inspection;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.event.Origin;
import org.epdinspect.service.inspection.Evidence.Picture;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.OlderLots;
import org.epdinspect.service.lot.Units;
import org.epdinspect.service.settings.Release;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DiskSpace;
import org.epdinspect.service.storage.Markers;
import org.hibernate.StatelessSession;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Writes an inspection's record in two steps: {@link #begin} before the module is powered, {@link #finish} before
 * anyone is told the verdict. Pictures go to disk before the record that names them.
 */
@Singleton
public final class Recorder {
    private static final Logger LOG = Logger.getLogger(Recorder.class);
    private static final Fault INTERRUPTED = new Fault(
            "interrupted",
            new Text("The station stopped during this cycle.", "工站在本次检测过程中停止。"),
            new Text("Inspect the module again.", "请重新检测该模组。"));

    private static final Fault RESTORED = new Fault(
            "restored",
            new Text(
                    "The station was restored from a backup that was made during this cycle, so its result is lost.",
                    "工站已从本次检测过程中生成的备份恢复，检测结果已丢失。"),
            new Text(
                    "Disregard any verdict that was given for it, and inspect the module again.",
                    "此前给出的判定作废，请重新检测该模组。"));

    private final Database database;
    private final Markers markers;
    private final Admission admission;
    private final Pictures pictures;
    private final Units units;
    private final Events events;
    private final DiskSpace disk;
    private final StationSettings station;
    private final Clock clock;

    public Recorder(
            Database database,
            Admission admission,
            Pictures pictures,
            Units units,
            Events events,
            DiskSpace disk,
            StationSettings station,
            Clock clock) {
        this.database = database;
        this.admission = admission;
        this.pictures = pictures;
        this.units = units;
        this.events = events;
        this.disk = disk;
        this.station = station;
        this.clock = clock;
        this.markers = new Markers(database);
        events.onPublish(event -> {
            if (event.type() == EventType.LOT_REOPENED) {
                countByTodaysRules(event.subject());
            }
        });
    }

    /** Stores the inspection as running, or refuses it as {@link Admission} does. */
    public Inspection begin(Start start) {
        InspectionRow row = InspectionRow.of(new Summary(
                start.id(),
                start.lotId(),
                start.serial(),
                start.profile().id(),
                start.profile().revision(),
                station.name(),
                start.nest(),
                start.operator(),
                start.simulated(),
                clock.instant(),
                null,
                null,
                null,
                null,
                true));
        return database.write(session -> {
            admission.check(start);
            session.insert(row);
            recount(session, row);
            return Inspections.load(session, row);
        });
    }

    /**
     * Returns what is on disk, which is the only verdict to tell: an ERROR if the pictures or the record could not be
     * written. It throws if not even that could be stored; the call may then be repeated.
     */
    public Inspection finish(UUID id, Capture capture) {
        return finish(id, capture, false);
    }

    /** The same, and says whether the operator wiped the module before this attempt. */
    @Internal
    public Inspection finish(UUID id, Capture capture, boolean wiped) {
        try {
            return store(id, capture, pictures.writeAll(id, capture), wiped);
        } catch (IOException | RuntimeException e) {
            LOG.errorf(e, "The result of inspection %s could not be stored", id);
            disk.releaseReserve();
            return fail(
                    id,
                    new Fault(
                            "not-stored",
                            Text.of(
                                    "The result could not be written to disk ({0}).",
                                    "结果无法写入磁盘（{0}）。",
                                    String.valueOf(e.getMessage())
                                            .lines()
                                            .findFirst()
                                            .orElse("")),
                            new Text(
                                    "Free disk space or repair the disk, then inspect the module again.",
                                    "请释放磁盘空间或修复磁盘，然后重新检测该模组。")));
        }
    }

    /** At start-up: what was under way when the process died, or when the backup was made, becomes an ERROR. */
    public void recover() {
        database.read(OlderLots::open).forEach(this::countByTodaysRules);
        database.change(session -> {
            Fault fault = events.announceRestore() ? RESTORED : INTERRUPTED;
            session.createSelectionQuery("select id from InspectionRow where finalVerdict is null", UUID.class)
                    .getResultList()
                    .forEach(id -> fail(id, fault));
        });
    }

    /** Stores another station's finished record, unless it is here already. */
    public void copy(Summary summary, Evidence evidence, Origin origin) {
        copy(summary, evidence, null, origin);
    }

    @Internal
    public void copy(Summary summary, Evidence evidence, @Nullable Lineage lineage, Origin origin) {
        database.change(session -> {
            if (InspectionRow.find(session, summary.id()).isEmpty()) {
                InspectionRow row = InspectionRow.of(summary);
                conclude(row, evidence, Objects.requireNonNullElse(summary.finishedAt(), summary.startedAt()));
                session.insert(row);
                attach(session, row, evidence, lineage, origin);
            }
        });
    }

    private Inspection fail(UUID id, Fault fault) {
        Inspection stored = store(id, Capture.error(fault), List.of(), false);
        try {
            // A first attempt that threw may have committed all the same, and then its pictures stay.
            if (stored.evidence().pictures().isEmpty()) {
                pictures.delete(id);
            }
        } catch (IOException e) {
            LOG.warnf("Could not remove the unfinished pictures of %s: %s", id, e);
        }
        return stored;
    }

    private Inspection store(UUID id, Capture capture, List<Picture> written, boolean wiped) {
        Evidence evidence = new Evidence(
                Evidence.FORMAT,
                Release.VERSION,
                capture.calibrationId(),
                capture.measurements(),
                capture.judgement(),
                capture.fault(),
                written,
                capture.chip(),
                capture.stageMillis());
        return database.write(session -> {
            InspectionRow row = InspectionRow.require(session, id);
            if (row.verdict == null) {
                conclude(row, evidence, clock.instant());
                session.update(row);
                List<UUID> earlier = InspectionRow.ofUnit(session, row.lotId, row.serial).stream()
                        .filter(other -> other.seq < row.seq)
                        .map(other -> other.id)
                        .toList();
                attach(
                        session,
                        row,
                        evidence,
                        new Lineage(earlier, markers.get(Lineage.PLANT_CURSOR), wiped),
                        Origin.HERE);
            }
            return Inspections.load(session, row);
        });
    }

    private static void conclude(InspectionRow row, Evidence evidence, Instant at) {
        Fault fault = evidence.fault();
        row.finishedAt = at;
        row.verdict = evidence.judgement().verdict();
        row.errorCode = fault == null ? null : fault.code();
        row.follow(Ruling.of(evidence, List.of()));
    }

    private void attach(
            StatelessSession session, InspectionRow row, Evidence evidence, @Nullable Lineage lineage, Origin origin) {
        EvidenceRow content = new EvidenceRow();
        content.inspectionSeq = row.seq;
        content.content = Json.write(evidence);
        session.insert(content);
        events.publish(origin, EventType.INSPECTION_COMPLETED, row.id.toString(), lineage);
        recount(session, row);
    }

    private void recount(StatelessSession session, InspectionRow row) {
        units.recount(
                row.lotId,
                row.serial,
                UnitHistory.now(session, row.lotId, row.serial).attempts());
    }

    private void countByTodaysRules(String lotId) {
        database.change(session -> {
            if (!OlderLots.includes(session, lotId)) {
                return;
            }
            for (String serial : OlderLots.adopt(session, lotId)) {
                for (InspectionRow row : InspectionRow.ofUnit(session, lotId, serial)) {
                    if (row.verdict != null) {
                        row.follow(Inspections.load(session, row).ruling());
                        session.update(row);
                    }
                }
                units.recount(
                        lotId, serial, UnitHistory.now(session, lotId, serial).attempts());
            }
        });
    }
}
