package org.epdinspect.camera.flaw;

import java.util.Arrays;
import java.util.List;
import org.epdinspect.camera.numeric.CurveFit;
import org.epdinspect.camera.numeric.Gaussian;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;

/**
 * Sizes a compact flaw by fitting a blurred shape to it. Where the flaw's own half-contrast contour differs from the
 * shape's by more than noise explains, the size moves by that difference, so any outline is measured, free of blur.
 */
final class SpotFit {
    private enum Form {
        ELLIPSE,
        ROUND_ENDED,
        SQUARE_ENDED;

        /** The width at a distance from the middle. */
        double chord(double distance, double length, double width) {
            double cap = this == ELLIPSE ? length / 2 : this == ROUND_ENDED ? Math.min(length, width) / 2 : 0;
            double into = Math.abs(distance) - (length / 2 - cap);
            return into <= 0 ? width : width * Math.sqrt(Math.max(0, 1 - into * into / (cap * cap)));
        }
    }

    private static final int SLICES = 14;
    private static final double MIN_SIZE_MM = 0.02;
    private static final double SETTLED = 2e-3;

    private final Patch patch;
    private final double level;
    private final double lensBlurMm;
    private final Form form;
    /** The middle along and across, the length, the width and, for a flaw with a soft edge, the whole blur. */
    private final double[] found;

    private final Match match;

    private SpotFit(Patch patch, double level, double lensBlurMm, Form form, double[] start) {
        this.patch = patch;
        this.level = level;
        this.lensBlurMm = lensBlurMm;
        this.form = form;
        double[] steps = new double[start.length];
        Arrays.fill(steps, 0.03 * lensBlurMm);
        this.found = CurveFit.minimise(trial -> match(trial).misses(), start, steps, SETTLED);
        this.match = match(found);
    }

    static SpotFit of(Patch patch, double level, double blurMm) {
        double[] start = {
            0,
            0,
            Math.max(0.1, patch.axes().lengthMm()),
            Math.max(0.1, patch.axes().widthMm())
        };
        SpotFit best = new SpotFit(patch, level, blurMm, Form.ELLIPSE, start);
        if (size(best.found[2]) > 2.2 * size(best.found[3]) && size(best.found[2]) > 8 * blurMm) {
            for (Form form : List.of(Form.ROUND_ENDED, Form.SQUARE_ENDED)) {
                SpotFit other = new SpotFit(patch, level, blurMm, form, best.found);
                best = other.cost() < best.cost() ? other : best;
            }
        } else if (size(best.found[3]) > 5 * blurMm) {
            double[] softer = Arrays.copyOf(best.found, 5);
            softer[4] = 1.6 * blurMm;
            if (best.match(softer).cost() < best.cost()) {
                SpotFit soft = new SpotFit(patch, level, blurMm, Form.ELLIPSE, softer);
                best = soft.cost() < 0.85 * best.cost() ? soft : best;
            }
        }
        return best;
    }

    double cost() {
        return match.cost();
    }

    double amplitude() {
        return match.amplitude();
    }

    Figure figure() {
        Grid shape = render(found, blurMm(found));
        double peak = peak(shape);
        Axes axes = new Axes(new Point(found[0], found[1]), new Point(1, 0), size(found[2]), size(found[3]));
        double amplitude = match.standOut();
        if (blurMm(found) > lensBlurMm) {
            Grid unblurred = render(found, Math.sqrt(Math.pow(blurMm(found), 2) - lensBlurMm * lensBlurMm));
            axes = contour(unblurred, peak(unblurred) / 2, axes);
            amplitude *= peak(unblurred);
        }
        Axes modelled = contour(shape, peak / 2, axes);
        Axes seen = contour(patch.values(), match.offset() + match.amplitude() * peak / 2, modelled);
        double noise = patch.noise() / Math.abs(match.amplitude() * peak);
        // Grain as strong as a sixth of the flaw crosses the half level by itself, anywhere in the patch.
        double explained = noise > 0.16 ? Double.MAX_VALUE : (0.5 + 10 * noise) * blurMm(found);
        double longer = seen.lengthMm() - modelled.lengthMm();
        double wider = seen.widthMm() - modelled.widthMm();
        if (Math.max(Math.abs(longer), Math.abs(wider)) > explained) {
            Point middle = axes.middle().plus(seen.middle()).minus(modelled.middle());
            axes = new Axes(middle, axes.along(), size(axes.lengthMm() + longer), size(axes.widthMm() + wider));
        }
        Point centre = patch.axes().at(axes.middle().x(), axes.middle().y());
        return Figure.ellipse(
                new Axes(centre, patch.axes().along(), axes.lengthMm(), axes.widthMm()),
                Figure.contrastL(level, amplitude, axes.lengthMm(), axes.widthMm(), lensBlurMm));
    }

    private Axes contour(Grid grid, double at, Axes otherwise) {
        List<Point> crossings = patch.crossings(grid, at);
        return crossings.size() < 4 ? otherwise : Axes.along(new Point(1, 0), crossings);
    }

    private Match match(double[] trial) {
        return Match.of(patch.values().values(), render(trial, blurMm(trial)).values(), level);
    }

    private double blurMm(double[] trial) {
        return trial.length > 4 ? Math.max(lensBlurMm, trial[4]) : lensBlurMm;
    }

    /** As slices across the long axis, each of which blurs into a product of two bars. */
    private Grid render(double[] trial, double blurMm) {
        int width = patch.values().width();
        Grid shape = new Grid(width, patch.values().height());
        float[] cells = shape.values();
        float[] along = new float[width];
        double length = size(trial[2]);
        for (int slice = 0; slice < SLICES / 2; slice++) {
            double inner = length / 2 * Math.sin(Math.PI * slice / SLICES);
            double outer = length / 2 * Math.sin(Math.PI * (slice + 1) / SLICES);
            double chord = form.chord((inner + outer) / 2, length, size(trial[3]));
            for (int x = 0; x < width; x++) {
                double away = patch.alongMm(x) - trial[0];
                along[x] = (float) (Gaussian.bar(away, 2 * outer, blurMm) - Gaussian.bar(away, 2 * inner, blurMm));
            }
            for (int y = 0; y < shape.height(); y++) {
                float across = (float) Gaussian.bar(patch.acrossMm(y) - trial[1], chord, blurMm);
                for (int x = 0; across > 0 && x < width; x++) {
                    cells[y * width + x] += across * along[x];
                }
            }
        }
        return shape;
    }

    private static double size(double mm) {
        return Math.max(MIN_SIZE_MM, Math.abs(mm));
    }

    private static double peak(Grid shape) {
        double peak = 1e-6;
        for (float value : shape.values()) {
            peak = Math.max(peak, value);
        }
        return peak;
    }
}
