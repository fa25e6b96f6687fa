package org.epdinspect.service.doctor;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.calibration.CalibrationFolder;
import org.epdinspect.service.calibration.CalibrationRecord;
import org.epdinspect.service.nest.Fixture;
import org.jspecify.annotations.Nullable;

/** Whether a nest's calibrations are there, whole and young enough. */
final class CalibrationChecks {
    private static final Text TOPIC = new Text("calibration", "校准");
    private static final Text CALIBRATE =
            new Text("Start the station and open its Calibration page.", "请启动工站并打开“校准”页面。");

    private final CalibrationFolder folder;
    private final Clock clock;
    private final Consumer<Diagnosis> findings;

    CalibrationChecks(CalibrationFolder folder, Clock clock, Consumer<Diagnosis> findings) {
        this.folder = folder;
        this.clock = clock;
        this.findings = findings;
    }

    /** Checks the seated model's, and returns it if it can be read; with no module seated, checks every model's. */
    Optional<Calibration> examine(Fixture nest, boolean simulated, @Nullable Profile seated) {
        if (simulated) {
            findings.accept(Diagnosis.ok(TOPIC, new Text("A simulated nest calibrates itself.", "模拟工位会自行校准。")));
            return Optional.empty();
        }
        Stream<String> models =
                seated == null ? folder.all().stream().map(CalibrationRecord::model) : Stream.of(seated.id());
        List<CalibrationRecord> inForce = models.distinct()
                .flatMap(model -> folder.current(nest.name(), model, false).stream())
                .toList();
        if (inForce.isEmpty()) {
            findings.accept(Diagnosis.problem(
                    TOPIC, new Text("There is none, so production is refused.", "尚未校准，因此无法生产。"), CALIBRATE));
        }
        Optional<Calibration> last = Optional.empty();
        for (CalibrationRecord record : inForce) {
            last = examine(nest, record);
        }
        return seated == null ? Optional.empty() : last;
    }

    private Optional<Calibration> examine(Fixture nest, CalibrationRecord record) {
        Calibration calibration;
        try {
            calibration = Calibration.of(folder.content(record));
        } catch (StationFault damaged) {
            findings.accept(Diagnosis.problem(TOPIC, damaged.fault()));
            return Optional.empty();
        } catch (BadInput unreadable) {
            findings.accept(Diagnosis.problem(TOPIC, unreadable.text(), CALIBRATE));
            return Optional.empty();
        }
        findings.accept(Diagnosis.of(
                !clock.instant().isAfter(record.expiresAt(nest.calibrationMaxAge())),
                TOPIC,
                Text.of(
                        "The one for {0} is {1} days old; {2} are allowed.",
                        "{0} 的校准已有 {1} 天；最多允许 {2} 天。",
                        record.model(),
                        Duration.between(record.madeAt(), clock.instant()).toDays(),
                        nest.calibrationMaxAge().toDays()),
                CALIBRATE));
        return Optional.of(calibration);
    }
}
