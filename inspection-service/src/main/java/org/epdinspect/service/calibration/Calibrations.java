package org.epdinspect.service.calibration;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.epdinspect.camera.analysis.Analyzer;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.camera.source.CameraValues;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.cycle.Gauge;
import org.epdinspect.service.nest.Fixture;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.nest.Recent;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.settings.Release;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Sha256;
import org.jspecify.annotations.Nullable;

/** The calibrations of this station's nests. The last one adopted for a nest and model is in force; none is ever removed. */
@Singleton
public final class Calibrations {
    private final CalibrationFolder folder;
    private final Fixtures fixtures;
    private final Database database;
    private final AuditTrail audit;
    private final Clock clock;
    private final Recent<String, Calibration> loaded = new Recent<>(Fixtures.MOST_NESTS);
    private final Recent<List<Object>, Analyzer> analyzers = new Recent<>(Fixtures.MOST_NESTS);
    private final Object selfCalibration = new Object();

    public Calibrations(DataFolder data, Fixtures fixtures, Database database, AuditTrail audit, Clock clock) {
        this.folder = new CalibrationFolder(data);
        this.fixtures = fixtures;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
        folder.setCameras(fixtures.all());
    }

    /** The newest first. */
    public List<CalibrationRecord> all() {
        return folder.all();
    }

    /** The one in force, even if it is too old for production. */
    public Optional<CalibrationRecord> current(String nest, String model) {
        return folder.current(nest, model, fixtures.line().isPresent());
    }

    public Optional<CalibrationRecord> find(String id) {
        return all().stream().filter(record -> record.id().equals(id)).findFirst();
    }

    public CalibrationRecord get(String id) {
        return find(id).orElseThrow(() -> Refusal.notFound("There is no calibration {0}.", "校准 {0} 不存在。", id));
    }

    public CalibrationStanding standing(CalibrationRecord record) {
        boolean inForce =
                current(record.nest(), record.model()).filter(record::equals).isPresent();
        return fixtures.all().stream()
                .filter(nest -> inForce && nest.name().equals(record.nest()))
                .findFirst()
                .map(nest -> new CalibrationStanding(
                        record,
                        isTooOld(record.madeAt(), nest)
                                ? CalibrationStanding.Status.EXPIRED
                                : CalibrationStanding.Status.VALID,
                        record.expiresAt(nest.calibrationMaxAge())))
                .orElseGet(() -> new CalibrationStanding(record, CalibrationStanding.Status.REPLACED, null));
    }

    /** The file as {@code analyze --calibration} takes it. */
    public byte[] content(CalibrationRecord record) {
        return folder.content(record);
    }

    public StoredCalibration load(CalibrationRecord record) {
        return new StoredCalibration(record, loaded.get(record.sha256(), () -> Calibration.of(content(record))));
    }

    /** Puts a calibration in force on a nest. */
    public CalibrationRecord adopt(String nest, Calibration calibration, String origin, String account) {
        return adopt(nest, calibration, null, origin, account);
    }

    /** The same, with the values that the nest's Pi camera had for it. */
    @Internal
    public CalibrationRecord adopt(
            String nest, Calibration calibration, @Nullable CameraValues camera, String origin, String account) {
        Instant now = clock.instant();
        byte[] content = calibration.bytes();
        CalibrationRecord record = new CalibrationRecord(
                camera == null ? 1 : CalibrationRecord.FORMAT,
                Ids.at(now).toString(),
                nest,
                calibration.model(),
                fixtures.line().isPresent(),
                calibration.createdAt().isAfter(now) ? now : calibration.createdAt(),
                now,
                account,
                origin,
                Sha256.of(content),
                calibration.mmPerPx(),
                calibration.summary(),
                camera);
        database.change(session -> {
            audit.add(
                    account,
                    "calibration.adopted",
                    record.id(),
                    "nest " + nest + ", " + record.model() + ", " + origin + (record.simulated() ? ", simulated" : ""));
            folder.add(record, content);
        });
        folder.setCameras(fixtures.all());
        return record;
    }

    /** Whether {@link #valid} would first have to calibrate a simulated nest, which takes seconds. */
    public boolean mustCalibrateItself(Fixture nest, Profile profile) {
        return fixtures.line().isPresent()
                && current(nest.name(), profile.id())
                        .filter(record -> serves(record, nest, profile))
                        .isEmpty();
    }

    /** Whether the nest has a calibration for the model that is young enough, or can make one. */
    public boolean isReady(Fixture nest, Profile profile) {
        return fixtures.line().isPresent()
                || current(nest.name(), profile.id())
                        .filter(record -> !isTooOld(record.madeAt(), nest))
                        .isPresent();
    }

    /** The calibration that production may use, or a {@code Refusal}. */
    public StoredCalibration valid(Fixture nest, Profile profile) {
        if (mustCalibrateItself(nest, profile)) {
            calibrateItself(nest, profile);
        }
        if (!folder.damage().isEmpty()) {
            throw new StationFault(folder.damage().get(0));
        }
        CalibrationRecord record = current(nest.name(), profile.id())
                .orElseThrow(() -> Refusal.conflict(
                        "calibration-missing",
                        "Nest {0} is not calibrated for {1}. Ask QA to calibrate it on the Calibration page.",
                        "工位 {0} 尚未针对 {1} 校准。请质检人员在“校准”页面进行校准。",
                        nest.name(),
                        profile.id()));
        requireFresh(nest, record.model(), record.madeAt());
        requireCameraValues(nest, record.camera());
        return load(record);
    }

    /** The analysis under the valid calibration. */
    public Gauge gauge(Fixture nest, Profile profile) {
        StoredCalibration stored = valid(nest, profile);
        return new Gauge(
                stored.record().id(),
                analyzers.get(
                        List.of(stored.record().sha256(), profile), () -> new Analyzer(profile, stored.calibration())));
    }

    static void requireCameraValues(Fixture nest, @Nullable CameraValues values) {
        if (values == null && nest.cameraToSet().isPresent()) {
            throw Refusal.conflict(
                    "camera-not-set",
                    "This calibration does not say what the Pi camera of nest {0} was set to. Calibrate on the Calibration page, or give the camera's values in the settings.",
                    "该校准未记录工位 {0} 的树莓派相机所用的数值。请在“校准”页面重新校准，或在设置中给出相机的数值。",
                    nest.name());
        }
    }

    void requireFresh(Fixture nest, String model, Instant madeAt) {
        if (isTooOld(madeAt, nest)) {
            throw Refusal.conflict(
                    "calibration-expired",
                    "The calibration of nest {0} for {1} is older than the {2} days allowed. Ask QA to calibrate it again.",
                    "工位 {0} 针对 {1} 的校准已超过允许的 {2} 天。请质检人员重新校准。",
                    nest.name(),
                    model,
                    nest.calibrationMaxAge().toDays());
        }
    }

    /** Simulated nests share their optics, so the first one's calibration serves the others. */
    private void calibrateItself(Fixture nest, Profile profile) {
        synchronized (selfCalibration) {
            if (mustCalibrateItself(nest, profile)) {
                String origin = ownOrigin(profile);
                Calibration calibration = all().stream()
                        .filter(record -> record.origin().equals(origin) && serves(record, nest, profile))
                        .findFirst()
                        .map(record -> load(record).calibration())
                        .orElseGet(() -> Calibrator.calibrate(
                                profile, fixtures.line().orElseThrow().targets(profile), clock.instant()));
                CalibrationRecord record = adopt(nest.name(), calibration, origin, Signature.SYSTEM);
                loaded.get(record.sha256(), () -> calibration);
            }
        }
    }

    private boolean serves(CalibrationRecord record, Fixture nest, Profile profile) {
        boolean byPerson = !record.madeBy().equals(Signature.SYSTEM);
        return !isTooOld(record.madeAt(), nest) && (byPerson || record.origin().equals(ownOrigin(profile)));
    }

    /** Another release may render otherwise, and another revision may have another size. */
    private String ownOrigin(Profile profile) {
        return "simulator " + Release.VERSION + " for "
                + fixtures.line().orElseThrow().asBuilt(profile);
    }

    private boolean isTooOld(Instant madeAt, Fixture nest) {
        return clock.instant().isAfter(madeAt.plus(nest.calibrationMaxAge()));
    }
}
