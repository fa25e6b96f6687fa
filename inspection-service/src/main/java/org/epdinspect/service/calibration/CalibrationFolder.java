package org.epdinspect.service.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.epdinspect.camera.source.CameraValues;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.nest.Fixture;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.DurableFiles;
import org.epdinspect.service.storage.Sha256;
import org.jboss.logging.Logger;

/**
 * The files of {@code calibrations/}: a numbered record for each adoption, and each calibration once, under its hash. It
 * needs no database, so {@code doctor} reads it too.
 */
public final class CalibrationFolder {
    private static final Logger LOG = Logger.getLogger(CalibrationFolder.class);
    private static final String DAMAGED = "calibration-damaged";
    private static final Pattern RECORD_NAME = Pattern.compile("\\d{6}\\.json");

    private final Path folder;
    private final List<CalibrationRecord> records = new CopyOnWriteArrayList<>();
    private final List<Fault> damage = new ArrayList<>();
    private int lastNumber;

    public CalibrationFolder(DataFolder data) {
        this.folder = data.calibrations();
        recordFiles().forEach(this::readRecord);
    }

    /** The newest first. */
    public List<CalibrationRecord> all() {
        return List.copyOf(records);
    }

    public Optional<CalibrationRecord> current(String nest, String model, boolean simulated) {
        return records.stream()
                .filter(record ->
                        record.nest().equals(nest) && record.model().equals(model) && record.simulated() == simulated)
                .findFirst();
    }

    /** Holds each Pi camera at the values of the calibrations in force. */
    @Internal
    public void setCameras(List<Fixture> nests) {
        List<CalibrationRecord> oldestFirst = new ArrayList<>(records);
        Collections.reverse(oldestFirst);
        for (Fixture nest : nests) {
            for (CalibrationRecord record : oldestFirst) {
                CameraValues values = record.camera();
                if (values != null && record.nest().equals(nest.name())) {
                    nest.cameraToSet().ifPresent(camera -> camera.hold(record.model(), values));
                }
            }
        }
    }

    /** What is wrong with records that could not be read. While there is any, the one in force is not known. */
    public List<Fault> damage() {
        return List.copyOf(damage);
    }

    /** The calibration file, refused if it is not the one that was adopted. */
    public byte[] content(CalibrationRecord record) {
        Path file = fileOf(record);
        try {
            byte[] bytes = Files.readAllBytes(file);
            if (Sha256.of(bytes).equals(record.sha256())) {
                return bytes;
            }
        } catch (IOException unreadable) {
            LOG.warnf("Could not read %s: %s", file, unreadable);
        }
        throw new StationFault(
                DAMAGED,
                Text.of("The calibration file {0} is missing or damaged.", "校准文件 {0} 缺失或已损坏。", file),
                new Text("Restore it from a backup, or calibrate again.", "请从备份恢复，或重新校准。"));
    }

    /** The file goes to disk before the record that names it. */
    synchronized void add(CalibrationRecord record, byte[] content) {
        try {
            DurableFiles.write(fileOf(record), content);
            DurableFiles.write(
                    folder.resolve(String.format(Locale.ROOT, "%06d.json", lastNumber + 1)),
                    Json.write(record).getBytes(UTF_8));
        } catch (IOException e) {
            throw new Refusal(
                    Refusal.Kind.NO_SPACE,
                    "calibration-not-stored",
                    Text.of(
                            "The calibration could not be written ({0}). Free disk space or repair the disk.",
                            "校准无法写入（{0}）。请释放磁盘空间或修复磁盘。", e));
        }
        lastNumber++;
        records.add(0, record);
    }

    private Path fileOf(CalibrationRecord record) {
        return folder.resolve(record.sha256().replaceAll("[^0-9a-f]", "") + ".calibration");
    }

    private List<Path> recordFiles() {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            RECORD_NAME.matcher(file.getFileName().toString()).matches())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new BadInput("{0} cannot be read: {1}", "无法读取 {0}：{1}", folder, e);
        }
    }

    private void readRecord(Path file) {
        lastNumber = Integer.parseInt(file.getFileName().toString().substring(0, 6));
        try {
            CalibrationRecord record = Json.read(Files.readString(file), CalibrationRecord.class);
            if (record != null && record.format() >= 1 && record.format() <= CalibrationRecord.FORMAT) {
                records.add(0, record);
                return;
            }
        } catch (IOException | UncheckedIOException unreadable) {
            LOG.warnf("Could not read %s: %s", file, unreadable.getMessage());
        }
        damage.add(new Fault(
                DAMAGED,
                Text.of(
                        "The calibration record {0} is damaged or from a newer release.",
                        "校准记录 {0} 已损坏或来自更新的版本。", file),
                new Text(
                        "Restore it from a backup, or move it away and calibrate again; then restart the station.",
                        "请从备份恢复，或将其移走并重新校准，然后重启工站。")));
    }
}
