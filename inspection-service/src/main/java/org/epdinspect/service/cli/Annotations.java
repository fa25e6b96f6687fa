package org.epdinspect.service.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.epdinspect.camera.analysis.Analysis;
import org.epdinspect.camera.picture.CaptureFolder;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.view.ModuleViews;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Writes each unit's pictures with the flaws marked, as {@code UNIT-PATTERN.jpg}, so no capture is ever replaced. */
final class Annotations {
    private final Path folder;
    private final Geometry geometry;
    private final Set<String> names = new HashSet<>();

    Annotations(Path folder, Geometry geometry) {
        this.folder = folder;
        this.geometry = geometry;
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** A second unit of the same name gets a number after it. */
    void write(String unit, Map<TestPattern, Photo> photos, @Nullable Photo side, Analysis analysis) {
        String name = unit;
        for (int number = 2; !names.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = unit + "-" + number;
        }
        for (Map.Entry<TestPattern, Photo> entry : photos.entrySet()) {
            write(name + "-" + entry.getKey().id(), entry.getValue(), entry.getKey(), analysis);
        }
        if (side != null) {
            write(name + "-" + CaptureFolder.SIDE, side, TestPattern.BLACK, analysis);
        }
    }

    private void write(String name, Photo photo, TestPattern shown, Analysis analysis) {
        Photo marked = ModuleViews.marked(
                photo,
                Objects.requireNonNull(analysis.poses().get(shown)),
                geometry,
                analysis.measurements().flaws());
        try {
            Files.write(folder.resolve(name + ".jpg"), marked.bytes());
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private BadInput unwritable(IOException e) {
        return new BadInput("{0} cannot be written: {1}", "无法写入 {0}：{1}", folder, e.toString());
    }
}
