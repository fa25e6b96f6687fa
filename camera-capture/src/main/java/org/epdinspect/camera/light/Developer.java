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
    private final double veil;
    private final @Nullable Grid lumaGain;
    private final @Nullable ColourCells card;

    private Developer(float[] table, int cellPx, double veil, @Nullable Grid lumaGain, @Nullable ColourCells card) {
        this.table = table;
        this.cellPx = cellPx;
        this.veil = veil;
        this.lumaGain = lumaGain;
        this.card = card;
    }

    /** For a camera of which nothing is known: sRGB and no corrections. */
    public static Developer plain(int width, int height) {
        int cellPx = Math.max(2, Math.max(width, height) / CELLS_ALONG_UNKNOWN_VIEW);
        return new Developer(ToneCurve.SRGB.table(), cellPx, 0, null, null);
    }

    /**
     * Gives light as a multiple of the grey card's.
     *
     * @param veil the share of a picture's mean light that the lens spreads over all of it
     */
    public static Developer of(int width, int height, double mmPerPx, ToneCurve tone, FlatField flat, double veil) {
        int cellPx = (int) Math.max(2, Math.round(CELL_MM / mmPerPx));
        ColourCells shading = flat.shading();
        Rgb cardVeil = shading.mean().times(veil);
        Grid[] channels = new Grid[3];
        for (int i = 0; i < channels.length; i++) {
            Grid channel = shading.channel(i);
            double spread = cardVeil.channel(i);
            channels[i] = Grid.of(width / cellPx, height / cellPx, (x, y) -> {
                double cellX = shading.toCell((x + 0.5) * cellPx - 0.5);
                return channel.sample(cellX, shading.toCell((y + 0.5) * cellPx - 0.5)) - spread;
            });
        }
        ColourCells card = new ColourCells(cellPx, channels[0], channels[1], channels[2]);
        return new Developer(tone.table(), cellPx, veil, flat.lumaGain(width, height), card);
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
        Rgb spread = colour.mean().times(veil);
        if (card != null) {
            flatten(colour, spread, card, grey);
        }
        float[] unveiled = table.clone();
        for (int code = 0; code < unveiled.length; code++) {
            unveiled[code] -= (float) spread.luma();
        }
        return new Exposure(bgr.cols(), bgr.rows(), codes, unveiled, lumaGain, colour, grey, clipping);
    }

    private static void flatten(ColourCells colour, Rgb spread, ColourCells card, boolean grey) {
        for (int i = 0; i < 3; i++) {
            float[] values = colour.channel(i).values();
            float[] divisors = (grey ? card.luma() : card.channel(i)).values();
            float offset = (float) spread.channel(i);
            for (int cell = 0; cell < values.length; cell++) {
                values[cell] = (values[cell] - offset) / divisors[cell];
            }
        }
    }
}
