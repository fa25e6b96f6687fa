package org.epdinspect.service.inspection;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.event.Origin;
import org.epdinspect.service.inspection.Evidence.Picture;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.Units;
import org.epdinspect.service.settings.Release;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DiskSpace;
import org.hibernate.StatelessSession;
import org.jboss.logging.Logger;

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

    private final Database database;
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
        database.change(session -> {
            admission.check(start);
            session.insert(row);
            recount(session, row);
        });
        return new Inspection(row.toSummary(), null, List.of());
    }

    /**
     * Returns what is on disk, which is the only verdict to tell: an ERROR if the pictures or the record could not be
     * written. It throws if not even that could be stored; the call may then be repeated.
     */
    public Inspection finish(UUID id, Capture capture) {
        try {
            return store(id, capture, writePictures(id, capture));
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
                                    "Free disk space or mend the disk, then inspect the module again.",
                                    "请释放磁盘空间或修复磁盘，然后重新检测该模组。")));
        }
    }

    /** At start-up: what was under way when the process died becomes an ERROR. */
    public void recover() {
        database.read(session -> session.createSelectionQuery(
                                "select id from InspectionRow where finalVerdict is null", UUID.class)
                        .getResultList())
                .forEach(id -> fail(id, INTERRUPTED));
    }

    /** Stores another station's finished record, unless it is here already. */
    public void copy(Summary summary, Evidence evidence, Origin origin) {
        database.change(session -> {
            if (InspectionRow.find(session, summary.id()).isEmpty()) {
                InspectionRow row = InspectionRow.of(summary);
                conclude(row, evidence, Objects.requireNonNullElse(summary.finishedAt(), summary.startedAt()));
                session.insert(row);
                attach(session, row, evidence, origin);
            }
        });
    }

    private Inspection fail(UUID id, Fault fault) {
        Inspection stored = store(id, Capture.error(fault), List.of());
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

    private List<Picture> writePictures(UUID id, Capture capture) throws IOException {
        List<Picture> written = new ArrayList<>();
        for (Map.Entry<TestPattern, Photo> photo : new TreeMap<>(capture.photos()).entrySet()) {
            written.add(pictures.write(
                    id, photo.getKey(), photo.getValue(), capture.poses().get(photo.getKey())));
        }
        return written;
    }

    private Inspection store(UUID id, Capture capture, List<Picture> written) {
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
                attach(session, row, evidence, Origin.HERE);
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

    private void attach(StatelessSession session, InspectionRow row, Evidence evidence, Origin origin) {
        EvidenceRow content = new EvidenceRow();
        content.inspectionSeq = row.seq;
        content.content = Json.write(evidence);
        session.insert(content);
        recount(session, row);
        events.publish(origin, EventType.INSPECTION_COMPLETED, row.id.toString(), null);
    }

    private void recount(StatelessSession session, InspectionRow row) {
        units.recount(row.lotId, row.serial, InspectionRow.attempts(session, row.lotId, row.serial));
    }
}
