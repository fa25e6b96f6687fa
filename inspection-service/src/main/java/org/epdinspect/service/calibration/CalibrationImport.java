package org.epdinspect.service.calibration;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.epdinspect.camera.analysis.Analyzer;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.source.CameraValues;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.nest.Fixture;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Sha256;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** Puts a file that {@code calibrate} made in force on a nest. */
@Singleton
public final class CalibrationImport {
    private static final long MOST_MB = 32;

    private final Calibrations calibrations;
    private final Fixtures fixtures;
    private final Models models;

    CalibrationImport(Calibrations calibrations, Fixtures fixtures, Models models) {
        this.calibrations = calibrations;
        this.fixtures = fixtures;
        this.models = models;
    }

    /** The file names its model. It holds no camera values, so a Pi camera gets those that the file had here before. */
    public CalibrationRecord adopt(String nest, List<FileUpload> files, String account) throws IOException {
        Fixture fixture = fixtures.named(nest);
        if (files.size() != 1) {
            throw new BadInput("Send one file, in the form field \"file\".", "请在表单字段“file”中上传一个文件。");
        }
        if (files.get(0).size() > MOST_MB * 1024 * 1024) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    "too-large",
                    Text.of("A calibration file has at most {0} MB.", "校准文件不能超过 {0} MB。", MOST_MB));
        }
        Calibration calibration = Calibration.of(Files.readAllBytes(files.get(0).uploadedFile()));
        var unused = new Analyzer(models.profiles().get(calibration.model()), calibration);
        calibrations.requireFresh(fixture, calibration.model(), calibration.createdAt());
        String sha256 = Sha256.of(calibration.bytes());
        CameraValues camera = calibrations.all().stream()
                .filter(earlier -> earlier.nest().equals(fixture.name())
                        && earlier.sha256().equals(sha256))
                .findFirst()
                .map(CalibrationRecord::camera)
                .orElse(null);
        Calibrations.requireCameraValues(fixture, camera);
        return calibrations.adopt(fixture.name(), calibration, camera, "imported", account);
    }
}
