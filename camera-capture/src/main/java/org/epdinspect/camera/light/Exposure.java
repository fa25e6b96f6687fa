package org.epdinspect.camera.light;

import java.util.List;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.Internal;
import org.jspecify.annotations.Nullable;
import org.opencv.core.Mat;

/**
 * One picture in linear light: luma at full resolution, for shapes, and colour in cells. Shapes come from luma because
 * JPEG and the Bayer filter keep colour at half the resolution. Pixels stay as bytes, and are corrected when read.
 */
public final class Exposure {
    private static final int NOISE_RUNS = 401;
    private static final int NOISE_RUN_PX = 12;

    private final int width;
    private final int height;
    private final byte[] codes;
    private final float[] table;
    private final float @Nullable [] gain;
    private final int gainWidth;
    private final ColourCells colour;
    private final boolean grey;
    private final Clipping clipping;
    private final @Nullable ColourCells card;
    private @Nullable FineColour fine;
    private final @Nullable Retouched retouched;

    /** A box of pixels that is read through a retouching. */
    private record Retouched(float left, float top, float right, float bottom, Retouching by) {
        boolean holds(float x, float y) {
            return x > left && x < right && y > top && y < bottom;
        }

        boolean mayMeet(Point one, Point other) {
            return Math.max(one.x(), other.x()) > left
                    && Math.min(one.x(), other.x()) < right
                    && Math.max(one.y(), other.y()) > top
                    && Math.min(one.y(), other.y()) < bottom;
        }
    }

    Exposure(
            int width,
            int height,
            byte[] codes,
            float[] table,
            @Nullable Grid gain,
            ColourCells colour,
            boolean grey,
            Clipping clipping,
            @Nullable ColourCells card) {
        this.width = width;
        this.height = height;
        this.codes = codes;
        this.table = table;
        this.gain = gain == null ? null : gain.values();
        this.gainWidth = gain == null ? 0 : gain.width();
        this.colour = colour;
        this.grey = grey;
        this.clipping = clipping;
        this.card = card;
        this.retouched = null;
    }

    private Exposure(Exposure taken, ColourCells colour, Retouched retouched) {
        this.width = taken.width;
        this.height = taken.height;
        this.codes = taken.codes;
        this.table = taken.table;
        this.gain = taken.gain;
        this.gainWidth = taken.gainWidth;
        this.colour = colour;
        this.grey = taken.grey;
        this.clipping = taken.clipping;
        this.card = taken.card;
        this.fine = taken.fine;
        this.retouched = retouched;
    }

    /** This picture, as it was taken, with the pixels between two corners retouched. The two share their pixels. */
    @Internal
    public Exposure retouched(Point first, Point last, Retouching by) {
        return new Exposure(
                this,
                colour.retouched(first, last, by),
                new Retouched((float) first.x(), (float) first.y(), (float) last.x(), (float) last.y(), by));
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public ColourCells colour() {
        return colour;
    }

    /** Keeps the colour of the picture that this was developed from in more detail, in the box that holds these pixels. */
    @Internal
    public void keepFineColour(Mat bgr, List<Point> spanned) {
        fine = new FineColour(bgr, spanned, table);
    }

    /** As fine as it was kept; otherwise that of the pixel's cell. */
    @Internal
    public Rgb fineColour(Point pixel) {
        if (fine == null) {
            return colour.nearest(pixel);
        }
        Rgb seen = card == null ? fine.at(pixel) : fine.at(pixel).over(card.nearest(pixel));
        return retouched != null && retouched.holds((float) pixel.x(), (float) pixel.y())
                ? retouched.by.colour(pixel, FineColour.BLUR_SIDE_PX, seen)
                : seen;
    }

    /**
     * The channels of {@link #fineColour} along a short run of pixels, three numbers for each. The lamp's colour is taken
     * to be the same all along it.
     */
    @Internal
    public void fineColours(Point first, Point step, float[] into) {
        int count = into.length / 3;
        Point last = first.plus(step.times(count - 1));
        if (fine == null || (retouched != null && retouched.mayMeet(first, last))) {
            for (int i = 0; i < into.length; i += 3) {
                Rgb seen = fineColour(first.plus(step.times(i / 3.0)));
                into[i] = (float) seen.red();
                into[i + 1] = (float) seen.green();
                into[i + 2] = (float) seen.blue();
            }
        } else {
            fine.along(
                    first,
                    step,
                    card == null ? Rgb.ONE : card.nearest(first.plus(last).times(0.5)),
                    into);
        }
    }

    public boolean isGrey() {
        return grey;
    }

    public Clipping clipping() {
        return clipping;
    }

    public boolean contains(Point pixel) {
        return pixel.x() >= 0 && pixel.y() >= 0 && pixel.x() <= width - 1 && pixel.y() <= height - 1;
    }

    /** The camera's own value of the nearest pixel, from 0 to 255. */
    public int code(Point pixel) {
        int x = Math.max(0, Math.min(width - 1, (int) Math.round(pixel.x())));
        int y = Math.max(0, Math.min(height - 1, (int) Math.round(pixel.y())));
        return codes[y * width + x] & 0xFF;
    }

    public float luma(Point pixel) {
        return luma((float) pixel.x(), (float) pixel.y());
    }

    /** Bilinear, and constant beyond the border. */
    public float luma(float x, float y) {
        float seen = lumaAsTaken(x, y);
        return retouched != null && retouched.holds(x, y) ? retouched.by.luma(x, y, seen) : seen;
    }

    /** Adds {@link #luma} times a factor, along a run of pixels, to {@code count} numbers from {@code at} on. */
    @Internal
    public void addLuma(Point first, Point step, int count, float factor, float[] into, int at) {
        float x = (float) first.x();
        float y = (float) first.y();
        float dx = (float) step.x();
        float dy = (float) step.y();
        Point last = first.plus(step.times(count));
        if (isWellInside(first) && isWellInside(last) && (retouched == null || !retouched.mayMeet(first, last))) {
            for (int i = 0; i < count; i++) {
                into[at + i] += factor * lumaInside(x + i * dx, y + i * dy);
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[at + i] += factor * luma(x + i * dx, y + i * dy);
            }
        }
    }

    private boolean isWellInside(Point pixel) {
        return pixel.x() > 1 && pixel.y() > 1 && pixel.x() < width - 2 && pixel.y() < height - 2;
    }

    private float lumaAsTaken(float x, float y) {
        return lumaInside(
                x > 0 ? (x < width - 1.01f ? x : width - 1.01f) : 0,
                y > 0 ? (y < height - 1.01f ? y : height - 1.01f) : 0);
    }

    private float lumaInside(float insideX, float insideY) {
        int left = (int) insideX;
        int top = (int) insideY;
        float across = insideX - left;
        int at = top * width + left;
        float upper = table[codes[at] & 0xFF];
        float lower = table[codes[at + width] & 0xFF];
        upper += across * (table[codes[at + 1] & 0xFF] - upper);
        lower += across * (table[codes[at + width + 1] & 0xFF] - lower);
        float light = upper + (insideY - top) * (lower - upper);
        float[] gains = gain;
        return gains == null
                ? light
                : light * gains[((int) (insideY + 0.5f) >> 1) * gainWidth + ((int) (insideX + 0.5f) >> 1)];
    }

    /** How much brighter than another picture of the same scene this one is, by their outermost cells. */
    public double gainAgainst(Exposure other) {
        Samples ratios = new Samples();
        for (int y = 0; y < colour.height(); y++) {
            int stride = y == 0 || y == colour.height() - 1 ? 1 : Math.max(1, colour.width() - 1);
            for (int x = 0; x < colour.width(); x += stride) {
                ratios.add(colour.at(x, y).luma() / other.colour.at(x, y).luma());
            }
        }
        return ratios.median();
    }

    /** True if it shows one brightness only, as with the lamp off. */
    public boolean isPlain() {
        int least = 255;
        int most = 0;
        for (int at = 0; at < codes.length; at += 1009) {
            least = Math.min(least, codes[at] & 0xFF);
            most = Math.max(most, codes[at] & 0xFF);
        }
        return most - least < 8;
    }

    /**
     * The mean change in code value between neighbouring pixels of this picture's difference from another. Two
     * exposures differ by their sensor noise; two copies of one exposure do not.
     */
    public double noiseAgainst(Exposure other) {
        long sum = 0;
        int count = 0;
        for (int first = 0; first + NOISE_RUN_PX < codes.length; first += codes.length / NOISE_RUNS + 1) {
            for (int at = first; at < first + NOISE_RUN_PX; at++, count++) {
                int here = (codes[at] & 0xFF) - (other.codes[at] & 0xFF);
                int next = (codes[at + 1] & 0xFF) - (other.codes[at + 1] & 0xFF);
                sum += Math.min(Math.abs(here - next), 8);
            }
        }
        return (double) sum / count;
    }
}
