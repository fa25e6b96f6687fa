package org.epdinspect.service.doctor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.calibration.CalibrationFolder;
import org.epdinspect.service.nest.Fixture;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.DiskForecast;
import org.epdinspect.service.storage.DurableFiles;
import org.epdinspect.service.storage.StorageSettings;
import org.jspecify.annotations.Nullable;

/** Goes through a station's set-up. A problem stops only the checks that depend on it. */
public final class Doctor {
    private static final Text DATA_FOLDER = new Text("data folder", "数据目录");
    private static final long MB = 1024 * 1024;

    private final DataFolder folder;
    private final Settings settings;
    private final Profiles profiles;
    private final Clock clock;
    private final Consumer<Diagnosis> findings;

    public Doctor(DataFolder folder, Settings settings, Profiles profiles, Clock clock, Consumer<Diagnosis> findings) {
        this.folder = folder;
        this.settings = settings;
        this.profiles = profiles;
        this.clock = clock;
        this.findings = findings;
    }

    /**
     * Changes no file.
     *
     * @param only null for every nest
     * @param seated the model of the good modules in the nests; null to power nothing
     */
    public void examine(Fixtures fixtures, @Nullable String only, @Nullable Profile seated) {
        List<Fixture> nests = only == null ? fixtures.all() : List.of(fixtures.named(only));
        examineFolder();
        if (nests.isEmpty()) {
            findings.accept(Diagnosis.problem(
                    new Text("nests", "工位"),
                    new Text(
                            "The settings have no \"nests\" section, so nothing can be inspected here.",
                            "设置中没有“nests”段落，此处无法进行检测。"),
                    Text.of(
                            "Describe the nests in {0}. A plant server needs none.",
                            "请在 {0} 中描述工位。工厂服务器无需工位。", folder.settings())));
        }
        CalibrationFolder calibrations = new CalibrationFolder(folder);
        calibrations.damage().forEach(fault -> findings.accept(Diagnosis.problem(DATA_FOLDER, fault)));
        calibrations.setCameras(fixtures.all());
        Map<String, Fault> unconnected = fixtures.connect();
        for (Fixture nest : nests) {
            Text heading = fixtures.line().isPresent()
                    ? Text.of("simulated nest {0}", "模拟工位 {0}", nest.name())
                    : Text.of("nest {0}", "工位 {0}", nest.name());
            Consumer<Diagnosis> ofNest = found -> findings.accept(found.under(heading));
            Optional<Calibration> calibration = new CalibrationChecks(calibrations, clock, ofNest)
                    .examine(nest, fixtures.line().isPresent(), seated);
            new NestChecks(nest, ofNest)
                    .examine(
                            unconnected.get(nest.name()),
                            Objects.requireNonNullElse(seated, profiles.all().get(0)),
                            seated != null,
                            calibration.orElse(null));
        }
    }

    /** For a running server: one nest's devices and picture, with a good module of the model seated. */
    @Internal
    public static List<Diagnosis> examineSeated(Fixture nest, Profile seated) {
        List<Diagnosis> found = new ArrayList<>();
        Fault unconnected = null;
        try {
            nest.connect();
        } catch (StationFault absent) {
            unconnected = absent.fault();
        }
        new NestChecks(nest, found::add).examine(unconnected, seated, true, null);
        return found;
    }

    /** A folder that is not there yet is judged by where it will be made. */
    private void examineFolder() {
        Path existing = folder.root();
        while (!Files.exists(existing)) {
            existing = DurableFiles.parentOf(existing);
        }
        boolean writable = Files.isDirectory(existing) && Files.isWritable(existing);
        findings.accept(Diagnosis.of(
                writable,
                DATA_FOLDER,
                writable
                        ? Text.of("{0} can be written.", "{0} 可写入。", folder.root())
                        : Text.of("{0} cannot be written.", "{0} 无法写入。", folder.root()),
                new Text(
                        "Give the folder to the station's user, or choose another with --data.",
                        "请将该目录授权给工站用户，或用 --data 选择其他目录。")));

        long freeMb = new DataFolder(existing).freeBytes() / MB;
        long neededMb = StorageSettings.from(settings).minFreeMb();
        DiskForecast.Outlook outlook =
                new DiskForecast(new DataFolder(existing), settings, Clock.systemUTC()).outlook();
        findings.accept(Diagnosis.of(
                !outlook.isShort(),
                new Text("disk", "磁盘"),
                Text.of(
                        "{0} MB are free; cycles stop under {1} MB. {2}",
                        "剩余 {0} MB；低于 {1} MB 时停止检测。{2}", freeMb, neededMb, outlook.describe()),
                new Text(
                        "Free some space, or set storage.keepPassPicturesDays.",
                        "请释放空间，或设置 storage.keepPassPicturesDays。")));
    }
}
