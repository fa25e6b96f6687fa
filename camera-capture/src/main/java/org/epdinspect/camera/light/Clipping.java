package org.epdinspect.camera.light;

import java.util.BitSet;
import org.epdinspect.camera.numeric.Point;

/** The cells of a picture in which the sensor has run out of range. */
public final class Clipping {

    /** Noise and JPEG keep a saturated area a little below 255, and a crushed one above 0. Nearer the ends misses clipping. */
    private static final int BLOWN_CODE = 253;

    private static final int CRUSHED_CODE = 2;

    private final int cellPx;
    private final int width;
    private final BitSet blown = new BitSet();
    private final BitSet crushed = new BitSet();

    Clipping(ColourCells cells, float[] table) {
        cellPx = cells.cellPx();
        width = cells.width();
        float[] red = cells.red().values();
        float[] green = cells.green().values();
        float[] blue = cells.blue().values();
        float high = table[BLOWN_CODE];
        float low = table[CRUSHED_CODE];
        for (int cell = 0; cell < red.length; cell++) {
            if (red[cell] >= high || green[cell] >= high || blue[cell] >= high) {
                blown.set(cell);
            } else if (red[cell] <= low && green[cell] <= low && blue[cell] <= low) {
                crushed.set(cell);
            }
        }
    }

    public boolean isBlown(Point pixel) {
        return blown.get(cell(pixel));
    }

    public boolean isCrushed(Point pixel) {
        return crushed.get(cell(pixel));
    }

    private int cell(Point pixel) {
        int x = Math.max(0, Math.min(width - 1, (int) (pixel.x() / cellPx)));
        return Math.max(0, (int) (pixel.y() / cellPx)) * width + x;
    }
}
