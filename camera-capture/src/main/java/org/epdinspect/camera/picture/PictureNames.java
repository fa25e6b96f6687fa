package org.epdinspect.camera.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.TestPattern;

/** Tells from file names which picture is which: {@code black.jpg}, {@code SN0001_Black.png}, {@code bars_h 2.tif}. */
@Internal
public final class PictureNames {
    static final Set<String> READ = Set.of("jpg", "jpeg", "jpe", "jfif", "png", "tif", "tiff", "bmp");

    /** These count as pictures too, so that the refusal can name the file and its format. */
    private static final Set<String> NOT_READ = Set.of(
            "pgm", "ppm", "pnm", "webp", "heic", "heif", "avif", "gif", "jp2", "jxl", "exr", "dng", "raw", "cr2", "cr3",
            "nef", "arw");

    /** The pictures that a capture set may have. */
    public static final List<String> OF_A_UNIT = Stream.concat(
                    Arrays.stream(TestPattern.values()).map(TestPattern::id), Stream.of(CaptureFolder.SIDE))
            .toList();

    private static final List<String> NAMES =
            Stream.concat(OF_A_UNIT.stream(), Stream.of("flat", "checkerboard")).toList();

    private PictureNames() {}

    /** The files that may be the picture of this name: those called exactly so, or else those with it as a word. */
    public static List<String> find(String name, Collection<String> fileNames) {
        List<String> pictures = fileNames.stream()
                .filter(file ->
                        !file.startsWith(".") && (READ.contains(extension(file)) || NOT_READ.contains(extension(file))))
                .toList();
        List<String> exact =
                pictures.stream().filter(file -> stem(file).equals(name)).toList();
        List<String> found = exact.isEmpty()
                ? pictures.stream()
                        .filter(file -> namesIn(file, pictures).equals(List.of(name)))
                        .toList()
                : exact;
        List<String> readable =
                found.stream().filter(file -> READ.contains(extension(file))).toList();
        return readable.isEmpty() ? found : readable;
    }

    static String extension(String file) {
        return file.contains(".") ? file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** A word that all the files have is part of the serial, as in {@code RED-01_black.jpg}, and counts once less. */
    private static List<String> namesIn(String file, List<String> all) {
        List<String> names = new ArrayList<>();
        for (String name : NAMES) {
            boolean common = all.size() > 1 && all.stream().allMatch(other -> count(name, other) > 0);
            if (count(name, file) > (common && all.stream().anyMatch(other -> hasOtherName(name, other)) ? 1 : 0)) {
                names.add(name);
            }
        }
        // The side light's picture shows the black pattern, and may say so.
        if (names.contains(CaptureFolder.SIDE)) {
            names.remove(TestPattern.BLACK.id());
        }
        return names;
    }

    private static boolean hasOtherName(String name, String file) {
        return NAMES.stream().anyMatch(other -> !other.equals(name) && count(other, file) > 0);
    }

    private static long count(String name, String file) {
        return Pattern.compile("(?<![a-z])" + name.replace("-", "-?") + "(?![a-z])")
                .matcher(stem(file))
                .results()
                .count();
    }

    private static String stem(String file) {
        return file.substring(0, file.lastIndexOf('.')).toLowerCase(Locale.ROOT).replaceAll("[_ ]", "-");
    }
}
