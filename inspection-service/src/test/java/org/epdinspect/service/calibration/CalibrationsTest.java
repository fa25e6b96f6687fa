package org.epdinspect.service.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.nest.EmulatedDevices;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.nest.NestPlans;
import org.epdinspect.service.nest.SimulatedLine;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrationsTest {
    private final EmulatedDevices devices = new EmulatedDevices();
    private Records records;
    private Fixtures fixtures;

    @BeforeEach
    void open(@TempDir Path data) {
        records = new Records(data, "nests:\n" + devices.entry(1, ""));
        fixtures = Fixtures.real(NestPlans.from(records.settings), devices);
    }

    @AfterEach
    void close() {
        fixtures.close();
        records.close();
    }

    @Test
    void theLastOneIsInForceAfterARestartAndEveryOneIsKeptAndAudited() {
        CalibrationRecord first = adopt(started(fixtures));
        CalibrationRecord second = adopt(started(fixtures));

        Calibrations restarted = started(fixtures);

        assertThat(restarted.all()).containsExactly(second, first);
        assertThat(valid(restarted).record()).isEqualTo(second);
        assertThat(restarted.standing(first).status()).isEqualTo(CalibrationStanding.Status.REPLACED);
        assertThat(restarted.load(first).calibration().id())
                .isEqualTo(EmulatedDevices.calibration().id());
        assertThat(records.audit.search("calibration", null, Paging.first(9)).items())
                .extracting(AuditTrail.AuditEntry::subject)
                .containsExactly(second.id(), first.id());
    }

    @Test
    void aSimulatedNestsCalibrationNeverServesTheRealNestOfThatName() {
        SimulatedLine line = new SimulatedLine(Profiles::builtIn, 0, records.clock);
        adopt(started(Fixtures.simulated(line, 1, profile -> Duration.ZERO)));

        assertThatThrownBy(() -> valid(started(fixtures))).hasMessageContaining("is not calibrated");
    }

    @Test
    void aChangedFileIsRefusedAndCalibratingAgainMendsIt() throws IOException {
        CalibrationRecord record = adopt(started(fixtures));
        Files.writeString(records.folder.calibrations().resolve(record.sha256() + ".calibration"), "edited");
        Calibrations restarted = started(fixtures);

        assertThatThrownBy(() -> valid(restarted)).hasMessageContaining("is missing or damaged");
        CalibrationRecord again = adopt(restarted);
        assertThat(valid(restarted).record()).isEqualTo(again);
    }

    @Test
    void aDamagedRecordDoesNotPutAnOlderCalibrationBackInForce() throws IOException {
        adopt(started(fixtures));
        adopt(started(fixtures));
        Files.writeString(records.folder.calibrations().resolve("000002.json"), "{\"format\": 1, \"id");

        assertThatThrownBy(() -> valid(started(fixtures))).hasMessageContaining("000002.json is damaged");
    }

    @Test
    void aRecordOfFormatOneOpens() throws IOException {
        Files.createDirectories(records.folder.calibrations());
        Files.writeString(records.folder.calibrations().resolve("000001.json"), """
                {"format": 1, "id": "c1", "nest": "1", "model": "M", "simulated": false, "madeAt": "2026-03-01T08:00:00Z",
                 "adoptedAt": "2026-03-01T09:00:00Z", "madeBy": "qa", "origin": "guided", "sha256": "00", "mmPerPx": 0.03,
                 "summary": [{"en": "30 µm", "zh": "30 µm"}]}
                """);
        Calibrations calibrations = started(fixtures);

        assertThat(calibrations.standing(calibrations.get("c1")).expiresAt()).isEqualTo("2026-03-31T08:00:00Z");
    }

    private Calibrations started(Fixtures nests) {
        return new Calibrations(records.folder, nests, records.database, records.audit, records.clock);
    }

    private StoredCalibration valid(Calibrations calibrations) {
        return calibrations.valid(fixtures.named("1"), EmulatedDevices.MODEL);
    }

    private static CalibrationRecord adopt(Calibrations calibrations) {
        return calibrations.adopt("1", EmulatedDevices.calibration(), "test", "qa");
    }
}
