package org.epdinspect.rules.display;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One ink for every display pixel. Immutable. */
public final class Frame {
    /** Gives the ink of one pixel. */
    @FunctionalInterface
    public interface Painter {
        Ink inkAt(int column, int row);
    }

    private final int columns;
    private final int rows;
    private final Ink[] inks;

    public Frame(int columns, int rows, Painter painter) {
        this.columns = columns;
        this.rows = rows;
        this.inks = new Ink[columns * rows];
        Arrays.setAll(inks, i -> painter.inkAt(i % columns, i / columns));
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public Ink inkAt(int column, int row) {
        return inks[row * columns + column];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Frame frame && columns == frame.columns && Arrays.equals(inks, frame.inks);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(inks);
    }
}
