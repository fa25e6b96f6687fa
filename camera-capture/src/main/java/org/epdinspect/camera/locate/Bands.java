package org.epdinspect.camera.locate;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.PixelBlock;
import org.epdinspect.rules.profile.Profile;

/** The rectangles of one ink that a pattern is made of. */
public final class Bands {
    public record Band(Ink ink, PixelBlock pixels, Box box) {}

    private Bands() {}

    /** None for the checker pattern. */
    public static List<Band> of(Profile profile, TestPattern pattern) {
        Geometry geometry = profile.geometry();
        PixelBlock all = new PixelBlock(0, 0, geometry.columns(), geometry.rows());
        return switch (pattern) {
            case BLACK -> List.of(band(geometry, Ink.BLACK, all));
            case WHITE -> List.of(band(geometry, Ink.WHITE, all));
            case RED -> List.of(band(geometry, Ink.RED, all));
            case CHECKER -> List.of();
            case BARS_H, BARS_V -> bars(geometry, profile.inks(), pattern == TestPattern.BARS_H);
        };
    }

    public static Box box(Geometry geometry, PixelBlock pixels) {
        return new Box(
                pixels.column() * geometry.pitchXMm(),
                pixels.row() * geometry.pitchYMm(),
                pixels.columns() * geometry.pitchXMm(),
                pixels.rows() * geometry.pitchYMm());
    }

    private static List<Band> bars(Geometry geometry, List<Ink> inks, boolean horizontal) {
        int lines = horizontal ? geometry.rows() : geometry.columns();
        List<Band> bands = new ArrayList<>();
        for (int i = 0; i < inks.size(); i++) {
            int first = (i * lines + inks.size() - 1) / inks.size();
            int count = ((i + 1) * lines + inks.size() - 1) / inks.size() - first;
            PixelBlock pixels = horizontal
                    ? new PixelBlock(0, first, geometry.columns(), count)
                    : new PixelBlock(first, 0, count, geometry.rows());
            bands.add(band(geometry, inks.get(i), pixels));
        }
        return bands;
    }

    private static Band band(Geometry geometry, Ink ink, PixelBlock pixels) {
        return new Band(ink, pixels, box(geometry, pixels));
    }
}
