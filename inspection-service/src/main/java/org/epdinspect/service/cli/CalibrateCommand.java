package org.epdinspect.service.cli;

import java.nio.file.Path;
import java.time.Instant;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.service.calibration.ReferenceCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "calibrate",
        description =
                "Makes a calibration file from saved pictures, and prints its resolution, its residuals and the verdict on its reference module.",
        footer = "%nExits with 0, with 2 for a wrong call, or with 3 if a target is refused.")
final class CalibrateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ProfileOptions models;

    @Parameters(
            paramLabel = "DIR",
            description = "Holds calibration.json, the pictures flat and checkerboard, and the capture set reference/.")
    private Path folder;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
    private Path out;

    @Override
    public void run() {
        Calibration calibration = Calibrator.withFolder(
                folder,
                models.profiles(),
                (profile, targets) -> ReferenceCheck.calibrate(profile, targets, Instant.now()));
        calibration.write(out);
        calibration.summary().forEach(line -> spec.commandLine().getOut().println(line.en()));
    }
}
