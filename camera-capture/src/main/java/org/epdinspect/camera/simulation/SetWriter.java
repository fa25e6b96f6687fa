package org.epdinspect.camera.simulation;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.epdinspect.camera.picture.CaptureFolder;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Writes rendered pictures as the {@code calibrate} and {@code analyze} commands read them: {@code calibration/},
 * {@code units/NAME/}, and the truth in {@code expected.json}.
 */
public final class SetWriter {
    private final ObjectMapper json = new ObjectMapper();
    private final Path folder;
    private final Rig rig;
    private final Batch batch;
    private final ObjectNode expected = json.createObjectNode();
    private final ObjectNode units;

    public SetWriter(Path folder, Rig rig, Batch batch) {
        this.folder = folder;
        this.rig = rig;
        this.batch = batch;
        this.units = expected.put("model", batch.profile().id())
                .put("simulated", true)
                .put("rig", rig.toString())
                .putObject("units");
    }

    /** Returns the calibration folder. */
    public Path writeCalibration() throws IOException {
        CalibrationKit kit = CalibrationKit.of(rig, batch);
        Path target = folder.resolve("calibration");
        writeSet(target.resolve("reference"), kit.reference(), kit.side());
        writePhoto(target, "flat", kit.flat());
        writePhoto(target, "checkerboard", kit.checkerboard());
        ObjectNode root = json.createObjectNode().put("model", kit.model());
        ObjectNode board = root.putObject("checkerboard");
        board.putArray("innerCorners")
                .add(kit.board().cornersAlong())
                .add(kit.board().cornersAcross());
        board.put("squareMm", kit.board().squareMm());
        putColours(root.putObject("reference"), kit.referenceColours());
        writeJson(target.resolve("calibration.json"), root);
        return target;
    }

    /** Returns the unit's folder. */
    public Path writeUnit(String name, SimulatedModule module, Mishap mishap) throws IOException {
        Path target = folder.resolve("units").resolve(name);
        Seating seating = rig.seat(module, name.hashCode(), mishap);
        writeSet(target, seating.captureSet(), seating.sidePhoto());
        ObjectNode unit = units.putObject(name);
        if (mishap == Mishap.NONE) {
            putTruth(unit, module);
        } else {
            ArrayNode verdicts = unit.put("case", caseName(mishap)).putArray("verdict");
            verdicts.add(Verdict.ERROR.name());
            if (mishap == Mishap.LAMP_DRIFT) {
                // An analysis may correct for the lamp instead of refusing.
                verdicts.add(module.expectedVerdict().name());
            }
        }
        writeJson(folder.resolve("expected.json"), expected);
        return target;
    }

    private static void putTruth(ObjectNode unit, SimulatedModule module) {
        unit.put("case", caseName(module.kind())).put("seeded", module.description());
        ArrayNode verdicts = unit.putArray("verdict");
        module.acceptableVerdicts().forEach(verdict -> verdicts.add(verdict.name()));
        if (module.measurable()) {
            Measurements truth = module.truth();
            ArrayNode flaws = unit.putArray("flaws");
            truth.flaws().stream().filter(flaw -> !flaw.onSurface()).forEach(flaw -> putFlaw(flaws.addObject(), flaw));
            putColours(unit.putObject("optical"), truth.optical());
            ObjectNode ghosting = unit.putObject("ghosting");
            truth.ghosting().forEach((ink, value) -> ghosting.put(ink.id(), rounded(value)));
        }
    }

    private static void putFlaw(ObjectNode node, Flaw flaw) {
        node.put("zone", flaw.zone().name())
                .put("xMm", rounded(flaw.xMm()))
                .put("yMm", rounded(flaw.yMm()))
                .put("lengthMm", rounded(flaw.lengthMm()))
                .put("widthMm", rounded(flaw.widthMm()));
    }

    private static void putColours(ObjectNode node, Map<Ink, Lab> colours) {
        colours.forEach((ink, lab) -> node.putObject(ink.id())
                .put("l", rounded(lab.l()))
                .put("a", rounded(lab.a()))
                .put("b", rounded(lab.b())));
    }

    private static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }

    private static String caseName(Enum<?> kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void writeSet(Path target, Map<TestPattern, Photo> photos, @Nullable Photo side) throws IOException {
        Files.createDirectories(target);
        if (side != null) {
            writePhoto(target, CaptureFolder.SIDE, side);
        }
        for (Map.Entry<TestPattern, Photo> entry : photos.entrySet()) {
            writePhoto(target, entry.getKey().id(), entry.getValue());
        }
    }

    private void writePhoto(Path target, String name, Photo photo) throws IOException {
        Files.write(target.resolve(name + "." + rig.fileExtension()), photo.bytes());
    }

    private void writeJson(Path file, ObjectNode content) throws IOException {
        Files.write(file, json.writerWithDefaultPrettyPrinter().writeValueAsBytes(content));
    }
}
