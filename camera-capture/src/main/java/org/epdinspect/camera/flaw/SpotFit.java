package org.epdinspect.camera.flaw;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.epdinspect.camera.locate.Lattice;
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

    /**
     * A shape in the patch's own axes.
     *
     * @param softMm the whole blur of a flaw with a soft edge; 0 if it has only the lens's
     */
    private record Trial(double alongMm, double acrossMm, double lengthMm, double widthMm, double softMm) {
        Trial {
            lengthMm = size(lengthMm);
            widthMm = size(widthMm);
        }

        static Trial of(double[] unknowns) {
            return new Trial(unknowns[0], unknowns[1], unknowns[2], unknowns[3], unknowns.length > 4 ? unknowns[4] : 0);
        }

        double[] unknowns() {
            return softMm > 0
                    ? new double[] {alongMm, acrossMm, lengthMm, widthMm, softMm}
                    : new double[] {alongMm, acrossMm, lengthMm, widthMm};
        }

        Trial softenedTo(double blurMm) {
            return new Trial(alongMm, acrossMm, lengthMm, widthMm, blurMm);
        }
    }

    private static final int SLICES = 14;
    private static final double MIN_SIZE_MM = 0.02;
    private static final double MIN_START_MM = 0.1;
    private static final double SETTLED = 2e-3;

    /** From this L / W, and {@link #BAR_SIGMAS} of blur in length, bars are tried too. Raising them overstates a short bar's L. */
    private static final double BAR_ASPECT = 2.2;

    private static final double BAR_SIGMAS = 8;

    /** From this width in sigmas of blur a soft edge is tried. Raising it understates the contrast of small soft spots. */
    private static final double SOFT_SIGMAS = 5;

    /** The soft fit starts at this many times the lens's blur. */
    private static final double SOFT_START = 1.6;

    /** It wins if it leaves at most this share of the sharp fit's misses. Raising it lets grain soften a sharp spot. */
    private static final double SOFT_COST_SHARE = 0.85;

    /** Grain as strong as this share of the flaw crosses the half level by itself, so the contour is not used. */
    private static final double MAX_CONTOUR_NOISE = 0.16;

    /** A contour may differ from the shape's by this many sigmas of blur, and by more in noise. Raising them sizes ragged flaws as ellipses. */
    private static final double CONTOUR_PLAY_SIGMAS = 0.5;

    private static final double CONTOUR_PLAY_PER_NOISE = 10;

    private final Patch patch;
    private final double level;
    private final double lensBlurMm;
    private final Form form;
    private final Trial found;
    private final Match match;

    private SpotFit(Patch patch, double level, double lensBlurMm, Form form, Trial start) {
        this.patch = patch;
        this.level = level;
        this.lensBlurMm = lensBlurMm;
        this.form = form;
        double[] steps = new double[start.unknowns().length];
        Arrays.fill(steps, 0.03 * lensBlurMm);
        this.found = Trial.of(
                CurveFit.minimise(unknowns -> match(Trial.of(unknowns)).misses(), start.unknowns(), steps, SETTLED));
        this.match = match(found);
    }

    static SpotFit of(Patch patch, double level, double blurMm) {
        Trial start = new Trial(
                0,
                0,
                Math.max(MIN_START_MM, patch.axes().lengthMm()),
                Math.max(MIN_START_MM, patch.axes().widthMm()),
                0);
        SpotFit best = new SpotFit(patch, level, blurMm, Form.ELLIPSE, start);
        if (best.found.lengthMm > BAR_ASPECT * best.found.widthMm && best.found.lengthMm > BAR_SIGMAS * blurMm) {
            for (Form form : List.of(Form.ROUND_ENDED, Form.SQUARE_ENDED)) {
                SpotFit other = new SpotFit(patch, level, blurMm, form, best.found);
                best = other.cost() < best.cost() ? other : best;
            }
        } else if (best.found.widthMm > SOFT_SIGMAS * blurMm) {
            Trial softer = best.found.softenedTo(SOFT_START * blurMm);
            if (best.match(softer).cost() < best.cost()) {
                SpotFit soft = new SpotFit(patch, level, blurMm, Form.ELLIPSE, softer);
                best = soft.cost() < SOFT_COST_SHARE * best.cost() ? soft : best;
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
        Axes axes = new Axes(new Point(found.alongMm, found.acrossMm), new Point(1, 0), found.lengthMm, found.widthMm);
        double amplitude = match.standOut();
        if (blurMm(found) > lensBlurMm) {
            Grid unblurred = render(found, Math.sqrt(Math.pow(blurMm(found), 2) - lensBlurMm * lensBlurMm));
            axes = contour(unblurred, peak(unblurred) / 2, axes);
            amplitude *= peak(unblurred);
        }
        Axes modelled = contour(shape, peak / 2, axes);
        double half = match.offset() + match.amplitude() * peak / 2;
        Axes seen = contour(ownPart(shape, peak, half), half, modelled);
        double noise = patch.noise() / Math.abs(match.amplitude() * peak);

        double explained = noise > MAX_CONTOUR_NOISE
                ? Double.MAX_VALUE
                : (CONTOUR_PLAY_SIGMAS + CONTOUR_PLAY_PER_NOISE * noise) * blurMm(found);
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

    /** The patch without the grain and the neighbours that pass the half level apart from this flaw. */
    private Grid ownPart(Grid shape, double peak, double half) {
        Grid seen = patch.values();
        // With a rim of one cell, so that no neighbour lies outside.
        Lattice cells = new Lattice(0, 0, 1, 1, seen.width() + 2, seen.height() + 2);
        BitSet apart = new BitSet();
        BitSet core = new BitSet();
        for (int y = 0; y < seen.height(); y++) {
            for (int x = 0; x < seen.width(); x++) {
                apart.set((y + 1) * cells.width() + x + 1, (seen.at(x, y) - half) * match.amplitude() > 0);
                core.set((y + 1) * cells.width() + x + 1, shape.at(x, y) > peak / 2);
            }
        }
        core.stream().filter(apart::get).forEach(cell -> cells.takeConnected(apart, cell));
        return Grid.of(
                seen.width(),
                seen.height(),
                (x, y) -> apart.get((y + 1) * cells.width() + x + 1) ? match.offset() : seen.at(x, y));
    }

    private Axes contour(Grid grid, double at, Axes otherwise) {
        List<Point> crossings = patch.crossings(grid, at);
        return crossings.size() < 4 ? otherwise : Axes.along(new Point(1, 0), crossings);
    }

    private Match match(Trial trial) {
        return Match.of(patch.values().values(), render(trial, blurMm(trial)).values(), level);
    }

    private double blurMm(Trial trial) {
        return Math.max(lensBlurMm, trial.softMm);
    }

    /** As slices across the long axis, each of which blurs into a product of two bars. */
    private Grid render(Trial trial, double blurMm) {
        int width = patch.values().width();
        Grid shape = new Grid(width, patch.values().height());
        float[] cells = shape.values();
        float[] along = new float[width];
        double length = trial.lengthMm;
        for (int slice = 0; slice < SLICES / 2; slice++) {
            double inner = length / 2 * Math.sin(Math.PI * slice / SLICES);
            double outer = length / 2 * Math.sin(Math.PI * (slice + 1) / SLICES);
            double chord = form.chord((inner + outer) / 2, length, trial.widthMm);
            for (int x = 0; x < width; x++) {
                double away = patch.alongMm(x) - trial.alongMm;
                along[x] = (float) (Gaussian.bar(away, 2 * outer, blurMm) - Gaussian.bar(away, 2 * inner, blurMm));
            }
            for (int y = 0; y < shape.height(); y++) {
                float across = (float) Gaussian.bar(patch.acrossMm(y) - trial.acrossMm, chord, blurMm);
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
