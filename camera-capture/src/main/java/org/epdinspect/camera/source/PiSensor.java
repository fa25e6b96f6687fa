package org.epdinspect.camera.source;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A Pi camera's sensor, and the tuning that the station runs it with.
 *
 * @param tuning the content of a libcamera tuning file
 * @param nearestDioptres how near the lens can focus; null if it has no motor
 */
record PiSensor(
        int width, int height, String tuning, @Nullable Double nearestDioptres) {
    /** As in {@code 0 : imx708 [4608x2592 10-bit RGGB] (/base/axi/pcie@120000/rp1/i2c@88000/imx708@1a)}. */
    private static final Pattern LISTED =
            Pattern.compile("^(\\d+) : (\\w+) \\[(\\d+)x(\\d+)[^]]*] \\((.*)\\)$", Pattern.MULTILINE);

    private static final List<String> TUNING_FOLDERS =
            List.of("/usr/local/share/libcamera/ipa/rpi", "/usr/share/libcamera/ipa/rpi");
    private static final int CURVE_POINTS = 48;
    private static final int CURVE_TOP = 65_535;

    static PiSensor find(PiCameraSettings settings) throws IOException {
        MatchResult listed = LISTED.matcher(listCameras(settings))
                .results()
                .filter(camera -> Integer.parseInt(camera.group(1)) == settings.number())
                .findFirst()
                .orElseThrow(() -> new StationFault(
                        "camera-absent",
                        Text.of(
                                "{0} --list-cameras shows no camera {1}.",
                                "{0} --list-cameras 未列出相机 {1}。", settings.program(), settings.number()),
                        new Text(
                                "Switch the Pi off, and check both ends of the camera's ribbon cable.",
                                "请关闭树莓派，检查相机排线的两端。")));
        Path file = requireNonNullElse(settings.tuningFile(), systemTuning(listed.group(2), listed.group(5)));
        JsonNode tuning = read(file);
        stopAdapting(tuning);
        JsonNode lensMap =
                algorithm(tuning, "rpi.af").map(focus -> focus.get("map")).orElse(null);
        return new PiSensor(
                Integer.parseInt(listed.group(3)),
                Integer.parseInt(listed.group(4)),
                tuning.toPrettyString(),
                lensMap == null ? null : lensMap.path(lensMap.size() - 2).asDouble());
    }

    private static String listCameras(PiCameraSettings settings) throws IOException {
        try (CommandRun run = new CommandRun(
                new CommandSettings(List.of(settings.program(), "--list-cameras"), null, settings.timeout()))) {
            run.execute();
            return Files.readString(run.output().orElseThrow());
        } catch (StationFault fault) {
            throw fault.fault().code().equals(CommandRun.MISSING)
                    ? new StationFault(
                            CommandRun.MISSING,
                            fault.fault().cause(),
                            new Text("Install the package rpicam-apps-lite.", "请安装 rpicam-apps-lite 软件包。"))
                    : fault;
        }
    }

    /** A Pi 5's cameras hang on its RP1 chip, and its image processor has tuning files of its own. */
    private static Path systemTuning(String model, String devicePath) {
        List<Path> places = TUNING_FOLDERS.stream()
                .map(folder -> Path.of(folder, devicePath.contains("/rp1/") ? "pisp" : "vc4", model + ".json"))
                .toList();
        return places.stream().filter(Files::exists).findFirst().orElse(places.get(places.size() - 1));
    }

    private static JsonNode read(Path file) {
        Object reason =
                new Text("it has no \"rpi.contrast\" in a list of \"algorithms\"", "其“algorithms”列表中没有“rpi.contrast”");
        try {
            JsonNode tuning = new ObjectMapper().readTree(file.toFile());
            if (algorithm(tuning, "rpi.contrast").isPresent()) {
                return tuning;
            }
        } catch (IOException unreadable) {
            reason = String.valueOf(unreadable.getMessage());
        }
        throw new StationFault(
                "camera-tuning-unusable",
                Text.of("The camera's tuning file {0} cannot be used: {1}.", "无法使用相机调校文件 {0}：{1}。", file, reason),
                new Text(
                        "Set tuningFile to libcamera's file for this sensor.",
                        "请将 tuningFile 设为 libcamera 中该传感器的调校文件。"));
    }

    /**
     * libcamera stretches each picture's contrast and evens out its colour unless the tuning says otherwise, and no option
     * does. The fixed lens shading tables stay. The tone curve becomes sRGB's, since the usual one crushes dark tones.
     */
    private static void stopAdapting(JsonNode tuning) {
        algorithm(tuning, "rpi.alsc").ifPresent(shading -> shading.put("n_iter", 0));
        ArrayNode curve = algorithm(tuning, "rpi.contrast")
                .orElseThrow()
                .put("ce_enable", 0)
                .putArray("gamma_curve");
        for (int point = 0; point <= CURVE_POINTS; point++) {
            double code = (double) point / CURVE_POINTS;
            curve.add(Math.round(WhitePatch.linear(code) * CURVE_TOP)).add(Math.round(code * CURVE_TOP));
        }
    }

    private static Optional<ObjectNode> algorithm(JsonNode tuning, String name) {
        for (JsonNode entry : tuning.path("algorithms")) {
            if (entry.get(name) instanceof ObjectNode found) {
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }
}
