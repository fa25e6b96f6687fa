package org.epdinspect.camera.simulation;

import java.util.function.ToDoubleFunction;
import org.epdinspect.rules.measurement.Lab;
import org.jspecify.annotations.Nullable;

/** The sharp image on part of the sensor, in linear light. Each pixel holds the mean over the area that it sees. */
final class Canvas {
    /** A colour that may depend on the place. Null leaves the place as it is. */
    @FunctionalInterface
    interface Paint {
        @Nullable
        Lab at(Point place);
    }

    @FunctionalInterface
    private interface Brush {
        /** Paints pixels that the shape covers to this share. */
        void cover(int left, int top, int right, int bottom, float share);
    }

    /** A Fibonacci lattice: no two samples share a row or column, so even an upright edge is placed to 1/55 pixel. */
    private static final int SAMPLES = 55;

    private static final int LATTICE_STEP = 34;

    /** Half a pixel's diagonal, with room for the lens's change of scale and for shapes that overstate a distance. */
    private static final double REACH = 1.0;

    private final Projection projection;
    private final Region region;
    private final float leak;
    private final float[] rgb;

    /** Starts black. {@code leak} is the sensor's colour crosstalk, which is linear and so applied to each paint. */
    Canvas(Projection projection, Region region, float leak) {
        this.projection = projection;
        this.region = region;
        this.leak = leak;
        this.rgb = new float[3 * region.area()];
    }

    Projection projection() {
        return projection;
    }

    Region region() {
        return region;
    }

    /** Three values a pixel, row by row. Not copied. */
    float[] rgb() {
        return rgb;
    }

    Rgb seen(Lab colour) {
        return Rgb.of(colour).leaking(leak);
    }

    Canvas copyOf(Region part) {
        Canvas copy = new Canvas(projection, part.within(region), leak);
        copy.restoreFrom(this);
        return copy;
    }

    /** Takes the pixels of a canvas that contains this one. */
    void restoreFrom(Canvas source) {
        for (int y = region.top(); y < region.bottom() && region.width() > 0; y++) {
            int from = 3 * source.region.index(region.left(), y);
            System.arraycopy(source.rgb, from, rgb, 3 * region.index(region.left(), y), 3 * region.width());
        }
    }

    /** For large parts. The coverage is exact along straight edges, which is cheaper than sampling. */
    void fill(Shape shape, Lab colour) {
        Rgb seen = seen(colour);
        visit(shape, region, false, (left, top, right, bottom, share) -> blend(left, top, right, bottom, seen, share));
    }

    /** For flaws, whose area must be true whatever their shape. */
    void mark(Shape shape, Paint paint) {
        visit(shape, region, true, (left, top, right, bottom, share) -> {
            for (int y = top; y < bottom; y++) {
                for (int x = left; x < right; x++) {
                    Lab colour = paint.at(projection.toMm(x + 0.5, y + 0.5));
                    if (colour != null) {
                        blend(x, y, x + 1, y + 1, seen(colour), share);
                    }
                }
            }
        });
    }

    /** For something clear, which passes a share of what is under it and adds some light, to a strength from 0 to 1. */
    void veil(Shape shape, Rgb passed, double added, ToDoubleFunction<Point> strength) {
        Rgb tint = passed.leaking(leak);
        visit(shape, region, true, (left, top, right, bottom, share) -> {
            for (int y = top; y < bottom; y++) {
                for (int x = left, i = 3 * region.index(left, y); x < right; x++) {
                    double part = share * strength.applyAsDouble(projection.toMm(x + 0.5, y + 0.5));
                    for (int channel = 0; channel < 3; channel++, i++) {
                        rgb[i] += (float) (part * (rgb[i] * (tint.channel(channel) - 1) + added));
                    }
                }
            }
        });
    }

    /** Halves a block until the shape misses it, covers it, or it is one pixel. */
    private void visit(Shape shape, Region block, boolean sampled, Brush brush) {
        if (block.area() == 0) {
            return;
        }
        Point centre = projection.toMm((block.left() + block.right()) / 2.0, (block.top() + block.bottom()) / 2.0);
        double pixels =
                shape.distanceMm(centre.x(), centre.y()) / projection.lens().mmPerPixel();
        double reach = REACH * Math.max(block.width(), block.height());
        if (pixels > reach) {
            return;
        }
        if (pixels < -reach) {
            brush.cover(block.left(), block.top(), block.right(), block.bottom(), 1);
        } else if (block.area() == 1) {
            float share = sampled ? sample(shape, block) : (float) Math.max(0, Math.min(1, 0.5 - pixels));
            brush.cover(block.left(), block.top(), block.right(), block.bottom(), share);
        } else if (block.width() > block.height()) {
            int middle = block.left() + block.width() / 2;
            visit(shape, new Region(block.left(), block.top(), middle, block.bottom()), sampled, brush);
            visit(shape, new Region(middle, block.top(), block.right(), block.bottom()), sampled, brush);
        } else {
            int middle = block.top() + block.height() / 2;
            visit(shape, new Region(block.left(), block.top(), block.right(), middle), sampled, brush);
            visit(shape, new Region(block.left(), middle, block.right(), block.bottom()), sampled, brush);
        }
    }

    private float sample(Shape shape, Region pixel) {
        Point corner = projection.toMm(pixel.left(), pixel.top());
        Point right = projection.toMm(pixel.right(), pixel.top());
        Point below = projection.toMm(pixel.left(), pixel.bottom());
        int inside = 0;
        for (int i = 0; i < SAMPLES; i++) {
            double across = (i + 0.5) / SAMPLES;
            double down = (i * LATTICE_STEP % SAMPLES + 0.5) / SAMPLES;
            double x = corner.x() + across * (right.x() - corner.x()) + down * (below.x() - corner.x());
            double y = corner.y() + across * (right.y() - corner.y()) + down * (below.y() - corner.y());
            if (shape.distanceMm(x, y) < 0) {
                inside++;
            }
        }
        return inside / (float) SAMPLES;
    }

    private void blend(int left, int top, int right, int bottom, Rgb colour, float share) {
        for (int y = top; y < bottom; y++) {
            for (int i = 3 * region.index(left, y), end = i + 3 * (right - left); i < end; i += 3) {
                rgb[i] += (colour.red() - rgb[i]) * share;
                rgb[i + 1] += (colour.green() - rgb[i + 1]) * share;
                rgb[i + 2] += (colour.blue() - rgb[i + 2]) * share;
            }
        }
    }
}
