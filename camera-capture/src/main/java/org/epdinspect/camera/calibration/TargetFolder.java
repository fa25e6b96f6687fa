package org.epdinspect.camera.calibration;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.epdinspect.camera.picture.CaptureFolder;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.TextFiles;

/** A folder with {@code calibration.json}, the pictures {@code flat} and {@code checkerboard}, and {@code reference/}. */
final class TargetFolder {
    private static final String DESCRIPTION = "calibration.json";
    private static final int MAX_BYTES = 64 * 1024;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final Path path;
    private final CaptureFolder folder;
    private final Path file;
    private final JsonNode root;

    TargetFolder(Path path) {
        if (!Files.isDirectory(path)) {
            throw new BadInput("{0} is not a folder.", "{0} 不是文件夹。", path);
        }
        this.path = path;
        this.folder = new CaptureFolder(path);
        this.file = folder.entry(DESCRIPTION)
                .or(() -> folder.entry(DESCRIPTION + ".txt"))
                .orElse(path.resolve(DESCRIPTION));
        try {
            this.root = JSON.readTree(TextFiles.read(file, MAX_BYTES));
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            throw new BadInput("{0}, line {1}: {2}", "{0} 第 {1} 行：{2}", file, line, e.getOriginalMessage());
        }
    }

    Profile profile(Profiles profiles) {
        if (root.isMissingNode()) {
            throw new BadInput("{0} is empty.", "{0} 为空。", file);
        }
        if (!root.path("model").isTextual()) {
            throw new BadInput("{0}: \"model\" must name a model.", "{0}：“model”须为型号名称。", file);
        }
        return profiles.get(root.path("model").asText());
    }

    Targets targets(Profile profile) {
        String corners = "/checkerboard/innerCorners";
        if (root.at(corners).size() != 2 || !isWhole(corners + "/0") || !isWhole(corners + "/1")) {
            throw new BadInput(
                    "{0}: checkerboard.innerCorners must be two whole numbers, such as [16, 7].",
                    "{0}：checkerboard.innerCorners 须为两个整数，例如 [16, 7]。", file);
        }
        Board board =
                new Board((int) number(corners + "/0"), (int) number(corners + "/1"), number("/checkerboard/squareMm"));
        Map<Ink, Lab> colours = new EnumMap<>(Ink.class);
        for (Ink ink : profile.inks()) {
            String at = "/reference/" + ink.id();
            colours.put(ink, new Lab(number(at + "/l"), number(at + "/a"), number(at + "/b")));
        }
        CaptureFolder reference = new CaptureFolder(folder.entry("reference").orElse(path.resolve("reference")));
        return new Targets(
                folder.photo("flat"),
                folder.photo("checkerboard"),
                board,
                reference.photos(profile.patterns()),
                colours,
                reference.side().orElse(null));
    }

    private boolean isWhole(String pointer) {
        return number(pointer) == Math.rint(number(pointer));
    }

    /** In quotes too, as converters from spreadsheets write it. */
    private double number(String pointer) {
        if (!root.at(pointer).isNumber() && !root.at(pointer).asText().matches("-?\\d{1,9}(\\.\\d+)?")) {
            throw new BadInput(
                    "{0}: {1} is missing, or is not a number.",
                    "{0}：{1} 缺失或不是数字。", file, pointer.substring(1).replace('/', '.'));
        }
        return root.at(pointer).asDouble();
    }
}
