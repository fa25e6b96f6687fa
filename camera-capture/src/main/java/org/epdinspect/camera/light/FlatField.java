package org.epdinspect.camera.light;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.camera.numeric.Surface;
import org.epdinspect.camera.picture.Mats;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Rect;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * How a plain grey card looks to the camera.
 *
 * @param shading the smooth part: lamp, vignetting and colour cast
 * @param dust the shadows of dust on the sensor
 */
public record FlatField(ColourCells shading, List<Dust> dust) {
    /** The share of light that passes, at half the picture's resolution, from the half-pixel (x, y) on. */
    public record Dust(int x, int y, Grid transmission) {}

    /** A shadow is kept from this share of the light, which is about 0.5 L* on white. Higher leaves faint dust in. */
    private static final double MIN_DUST_DEPTH = 0.02;

    /** A shadow is corrected this far around its core. Higher prints more of the card's noise into pictures. */
    private static final double DUST_SKIRT_MM = 0.2;

    /** And from this multiple of the card's noise. Lower takes noise for dust. */
    private static final double DUST_SIGMAS = 5.5;

    /** The card is smoothed by this to find dust. Higher misses small specks. */
    private static final double SEARCH_BLUR_MM = 0.075;

    /** And by this to store it. Higher leaves a ring around a sharp shadow. */
    private static final double DETAIL_BLUR_MM = 0.03;

    /** The size of a cell of the smooth shading. It is part of the stored grid. */
    private static final double SHADING_MM = 1;

    public static FlatField of(Mat card, ToneCurve tone, double mmPerPx) {
        int cellPx = 2 * (int) Math.max(1, Math.round(SHADING_MM / 8 / mmPerPx));
        ColourCells cells = ColourCells.of(card, cellPx, tone.table()).binned(4);
        ColourCells shading =
                new ColourCells(cells.cellPx(), smooth(cells.red()), smooth(cells.green()), smooth(cells.blue()));
        return new FlatField(shading, findDust(halfResolutionLuma(card, tone), shading, 2 * mmPerPx));
    }

    /** A polynomial carries the slope out to the border, where a blur alone would flatten it. */
    private static Grid smooth(Grid cells) {
        Grid logs = Grid.of(cells.width(), cells.height(), (x, y) -> Math.log(Math.max(cells.at(x, y), 1e-5)));
        Grid surface = Surface.through(logs, 4);
        try (Mats mats = new Mats()) {
            Mat rest = Grid.of(logs.width(), logs.height(), (x, y) -> logs.at(x, y) - surface.at(x, y))
                    .toMat(mats);
            Mat withoutSpecks = mats.create();
            Imgproc.medianBlur(rest, withoutSpecks, 3);
            Grid ripple = Grid.of(withoutSpecks).blurred(1);
            return Grid.of(logs.width(), logs.height(), (x, y) -> Math.exp(surface.at(x, y) + ripple.at(x, y)));
        }
    }

    private static Grid halfResolutionLuma(Mat card, ToneCurve tone) {
        try (Mats mats = new Mats()) {
            Mat grey = mats.create();
            Imgproc.cvtColor(card, grey, Imgproc.COLOR_BGR2GRAY);
            Mat table = mats.own(new Mat(1, 256, CvType.CV_32F));
            table.put(0, 0, tone.table());
            Mat linear = mats.create();
            Core.LUT(grey, table, linear);
            Mat half = mats.create();
            Mat even = mats.own(linear.submat(0, card.rows() / 2 * 2, 0, card.cols() / 2 * 2));
            Imgproc.resize(even, half, new Size(), 0.5, 0.5, Imgproc.INTER_AREA);
            return Grid.of(half);
        }
    }

    private static List<Dust> findDust(Grid luma, ColourCells shading, double mmPerCell) {
        Grid smooth = atHalfResolution(shading, luma.width(), luma.height());
        Grid ratio = Grid.of(luma.width(), luma.height(), (x, y) -> luma.at(x, y) / smooth.at(x, y));
        Grid quiet = ratio.blurred(Math.max(0.7, SEARCH_BLUR_MM / mmPerCell));
        Samples level = new Samples();
        for (int i = 0; i < quiet.values().length; i += 37) {
            level.add(quiet.values()[i]);
        }
        double clean = level.median();
        double depth = Math.max(MIN_DUST_DEPTH, DUST_SIGMAS * level.spread());
        Grid shadows = Grid.of(luma.width(), luma.height(), (x, y) -> clean - quiet.at(x, y) > depth ? 1 : 0)
                .dilated((int) Math.ceil(DUST_SKIRT_MM / mmPerCell));
        Grid detail = ratio.blurred(Math.max(0.4, DETAIL_BLUR_MM / mmPerCell));
        List<Dust> dust = new ArrayList<>();
        for (Rect box : boxesAround(shadows)) {
            Grid.Filler transmission =
                    (x, y) -> shadows.at(box.x + x, box.y + y) > 0 ? detail.at(box.x + x, box.y + y) / clean : 1;
            dust.add(new Dust(box.x, box.y, Grid.of(box.width, box.height, transmission)));
        }
        return dust;
    }

    private static List<Rect> boxesAround(Grid shadows) {
        try (Mats mats = new Mats()) {
            Mat mask = mats.create();
            shadows.toMat(mats).convertTo(mask, CvType.CV_8U);
            Mat stats = mats.create();
            int count = Imgproc.connectedComponentsWithStats(mask, mats.create(), stats, mats.create());
            List<Rect> boxes = new ArrayList<>();
            int[] row = new int[5];
            for (int label = 1; label < count; label++) {
                stats.get(label, 0, row);
                boxes.add(new Rect(row[0], row[1], row[2], row[3]));
            }
            return boxes;
        }
    }

    private static Grid atHalfResolution(ColourCells shading, int width, int height) {
        Grid luma = shading.luma();
        return Grid.of(width, height, (x, y) -> luma.sample(shading.toCell(2 * x + 0.5), shading.toCell(2 * y + 0.5)));
    }

    /** What to multiply a pixel's luma by, at half the picture's resolution. */
    Grid lumaGain(int widthPx, int heightPx) {
        Grid smooth = atHalfResolution(shading, widthPx / 2 + 1, heightPx / 2 + 1);
        Grid gain = Grid.of(smooth.width(), smooth.height(), (x, y) -> 1 / smooth.at(x, y));
        for (Dust speck : dust) {
            for (int y = 0; y < speck.transmission.height(); y++) {
                for (int x = 0; x < speck.transmission.width(); x++) {
                    double card = smooth.at(speck.x + x, speck.y + y) * speck.transmission.at(x, y);
                    gain.set(speck.x + x, speck.y + y, Math.max(gain.at(speck.x + x, speck.y + y), 1 / card));
                }
            }
        }
        return gain;
    }

    /** The card in cells of this size, with the dust's shadows on it. */
    ColourCells card(int widthPx, int heightPx, int cellPx) {
        Grid shade = new Grid(widthPx / cellPx, heightPx / cellPx);
        for (Dust speck : dust) {
            for (int y = 0; y < 2 * speck.transmission.height(); y++) {
                for (int x = 0; x < 2 * speck.transmission.width(); x++) {
                    int column = (2 * speck.x + x) / cellPx;
                    int row = (2 * speck.y + y) / cellPx;
                    if (column < shade.width() && row < shade.height()) {
                        double lost = 1 - speck.transmission.at(x / 2, y / 2);
                        shade.set(column, row, shade.at(column, row) + lost / (cellPx * cellPx));
                    }
                }
            }
        }
        Grid[] channels = new Grid[3];
        Arrays.setAll(
                channels,
                i -> Grid.of(shade.width(), shade.height(), (x, y) -> {
                    double column = shading.toCell((x + 0.5) * cellPx - 0.5);
                    double row = shading.toCell((y + 0.5) * cellPx - 0.5);
                    return shading.channel(i).sample(column, row) * (1 - shade.at(x, y));
                }));
        return new ColourCells(cellPx, channels[0], channels[1], channels[2]);
    }
}
