package org.epdinspect.camera.light;

import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.picture.Mats;
import org.jspecify.annotations.Nullable;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

/** Turns decoded pictures of one size into {@link Exposure}s. Immutable. */
public final class Developer {
    private static final double CELL_MM = 0.25;
    private static final int CELLS_ALONG_UNKNOWN_VIEW = 400;

    private final float[] table;
    private final int cellPx;
    private final @Nullable Grid lumaGain;
    private final @Nullable ColourCells card;

    private Developer(float[] table, int cellPx, @Nullable Grid lumaGain, @Nullable ColourCells card) {
        this.table = table;
        this.cellPx = cellPx;
        this.lumaGain = lumaGain;
        this.card = card;
    }

    /** For a camera of which nothing is known: sRGB and no corrections. */
    public static Developer plain(int width, int height) {
        int cellPx = Math.max(2, Math.max(width, height) / CELLS_ALONG_UNKNOWN_VIEW);
        return new Developer(ToneCurve.SRGB.table(), cellPx, null, null);
    }

    /** Gives light as a multiple of the grey card's. */
    public static Developer of(int width, int height, double mmPerPx, ToneCurve tone, FlatField flat) {
        int cellPx = (int) Math.max(2, Math.round(CELL_MM / mmPerPx));
        return new Developer(tone.table(), cellPx, flat.lumaGain(width, height), flat.card(width, height, cellPx));
    }

    public Exposure develop(Mat bgr) {
        byte[] codes = new byte[bgr.cols() * bgr.rows()];
        try (Mats mats = new Mats()) {
            Mat grey = mats.create();
            Imgproc.cvtColor(bgr, grey, Imgproc.COLOR_BGR2GRAY);
            grey.get(0, 0, codes);
        }
        ColourCells colour = ColourCells.of(bgr, cellPx, table);
        boolean grey = colour.isGrey();
        Clipping clipping = new Clipping(colour, table);
        if (card != null) {
            flatten(colour, card, grey);
        }
        return new Exposure(bgr.cols(), bgr.rows(), codes, table, lumaGain, colour, grey, clipping, card);
    }

    private static void flatten(ColourCells colour, ColourCells card, boolean grey) {
        for (int i = 0; i < 3; i++) {
            float[] values = colour.channel(i).values();
            float[] divisors = (grey ? card.luma() : card.channel(i)).values();
            for (int cell = 0; cell < values.length; cell++) {
                values[cell] = values[cell] / divisors[cell];
            }
        }
    }
}
