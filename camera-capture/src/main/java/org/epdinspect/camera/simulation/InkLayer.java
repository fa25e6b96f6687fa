package org.epdinspect.camera.simulation;

import java.util.Arrays;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Lab;
import org.jspecify.annotations.Nullable;

/** The colour of every display pixel at one moment. */
final class InkLayer {
    record Cell(Ink ink, Lab colour) {}

    private final Geometry geometry;
    private final Frame shown;
    private final Lab[] colours;

    InkLayer(Geometry geometry, Glass glass, Inks inks) {
        this.geometry = geometry;
        this.shown = glass.current();
        int columns = geometry.columns();
        colours = new Lab[columns * geometry.rows()];
        Arrays.setAll(colours, i -> {
            int column = i % columns;
            int row = i / columns;
            Point middle = new Point((column + 0.5) * geometry.pitchXMm(), (row + 0.5) * geometry.pitchYMm());
            return inks.colour(shown.inkAt(column, row), glass.previous().inkAt(column, row), middle);
        });
    }

    /** Null outside the active area. */
    @Nullable
    Cell at(Point place) {
        int column = (int) Math.floor(place.x() / geometry.pitchXMm());
        int row = (int) Math.floor(place.y() / geometry.pitchYMm());
        if (column < 0 || row < 0 || column >= geometry.columns() || row >= geometry.rows()) {
            return null;
        }
        return new Cell(shown.inkAt(column, row), colour(column, row));
    }

    Lab colour(int column, int row) {
        return colours[row * geometry.columns() + column];
    }

    /**
     * Paints the active area over a canvas that has the border ring. A sensor pixel is smaller than a display pixel and
     * nearly in line with it, so it sees at most two by two of them, and their shares are products of two lengths.
     */
    void paint(Canvas canvas, Lab ring) {
        float[] cells = cellsInRing(canvas, ring);
        int stride = 3 * (geometry.columns() + 2);
        float perMmX = (float) (1 / geometry.pitchXMm());
        float perMmY = (float) (1 / geometry.pitchYMm());
        float pixelMm = (float) canvas.projection().lens().mmPerPixel();
        float pixelsPerColumn = 1 / (pixelMm * perMmX);
        float pixelsPerRow = 1 / (pixelMm * perMmY);
        int lastColumn = geometry.columns() + 1;
        int lastRow = geometry.rows() + 1;
        Region region = canvas.region();
        float[] rgb = canvas.rgb();
        float[] x = new float[region.width()];
        float[] y = new float[region.width()];
        for (int line = 0; line < region.height(); line++) {
            canvas.projection().row(region.top() + line, region.left(), x, y);
            for (int i = 0; i < x.length; i++) {
                // The sensor pixel's near corner, in cells of the grid that includes the ring.
                float across = (x[i] - pixelMm / 2) * perMmX + 1;
                float down = (y[i] - pixelMm / 2) * perMmY + 1;
                if (across >= 0 && down >= 0 && across < lastColumn && down < lastRow) {
                    int column = (int) across;
                    int row = (int) down;
                    float nextColumn = 1 - (column + 1 - across) * pixelsPerColumn;
                    float nextRow = 1 - (row + 1 - down) * pixelsPerRow;
                    mix(cells, row * stride + 3 * column, stride, nextColumn, nextRow, rgb, 3 * (line * x.length + i));
                }
            }
        }
    }

    /** A share that is not positive means that the sensor pixel ends before the next column or row. */
    private static void mix(float[] cells, int at, int stride, float nextColumn, float nextRow, float[] rgb, int to) {
        if (nextColumn <= 0 && nextRow <= 0) {
            rgb[to] = cells[at];
            rgb[to + 1] = cells[at + 1];
            rgb[to + 2] = cells[at + 2];
            return;
        }
        float across = nextColumn > 0 ? nextColumn : 0;
        float down = nextRow > 0 ? nextRow : 0;
        for (int channel = 0; channel < 3; channel++) {
            int i = at + channel;
            float upper = cells[i] + (cells[i + 3] - cells[i]) * across;
            float lower = cells[i + stride] + (cells[i + stride + 3] - cells[i + stride]) * across;
            rgb[to + channel] = upper + (lower - upper) * down;
        }
    }

    private float[] cellsInRing(Canvas canvas, Lab ring) {
        float[] cells = new float[3 * (geometry.columns() + 2) * (geometry.rows() + 2)];
        int i = 0;
        for (int row = -1; row <= geometry.rows(); row++) {
            for (int column = -1; column <= geometry.columns(); column++) {
                boolean inside = column >= 0 && row >= 0 && column < geometry.columns() && row < geometry.rows();
                Rgb seen = canvas.seen(inside ? colour(column, row) : ring);
                cells[i++] = seen.red();
                cells[i++] = seen.green();
                cells[i++] = seen.blue();
            }
        }
        return cells;
    }
}
