package org.epdinspect.rules.display;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;

/** What a module is asked to show, in the order of the cycle. */
public enum TestPattern {
    BLACK,
    RED,
    CHECKER,
    BARS_H,
    BARS_V,
    WHITE;

    /** Finds a pattern by its id, in any letter case and with {@code _} for {@code -}. */
    public static Optional<TestPattern> named(String name) {
        return Arrays.stream(values())
                .filter(pattern -> pattern.name().equalsIgnoreCase(name.replace('-', '_')))
                .findFirst();
    }

    /** The name in profiles, file names and JSON, such as {@code bars-h}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A capture set or a calibration without this picture is still judged, and lists the check as not made. */
    @Internal
    public boolean isOptional() {
        return this == CHECKER;
    }

    public Text label() {
        return switch (this) {
            case BLACK -> Ink.BLACK.label();
            case RED -> Ink.RED.label();
            case WHITE -> Ink.WHITE.label();
            case CHECKER -> new Text("checker", "棋盘格");
            case BARS_H -> new Text("horizontal bars", "横条");
            case BARS_V -> new Text("vertical bars", "竖条");
        };
    }

    /** The pattern's pixels on a module whose inks are given in the order black, white, red. */
    public Frame frame(Geometry geometry, List<Ink> inks) {
        int columns = geometry.columns();
        int rows = geometry.rows();
        return new Frame(columns, rows, (column, row) -> switch (this) {
            case BLACK -> Ink.BLACK;
            case RED -> Ink.RED;
            case WHITE -> Ink.WHITE;
            case CHECKER -> (column + row) % 2 == 0 ? Ink.BLACK : Ink.WHITE;
            case BARS_H -> inks.get(row * inks.size() / rows);
            case BARS_V -> inks.get(column * inks.size() / columns);
        });
    }
}
