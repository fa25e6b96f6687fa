package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Geometry;
import org.jspecify.annotations.Nullable;

/** Sizes blobs, each by the method that suits its shape. */
final class Sizer {
    /** A blob this long and this many times as long as wide is fitted as a line. Raising either fits more as spots. */
    private static final double MIN_LINE_MM = 1.1;

    private static final double MIN_LINE_ASPECT = 4;

    /** The same for a bent blob, of any length. */
    private static final double MIN_BENT_ASPECT = 2.5;

    /** A blob is bent if it spans this many times its own width. Raising it sizes more hooks by their outline. */
    private static final double MIN_BENT_SPAN = 1.5;

    /** And at most this share of its length; a rounder one, such as a ring, is as large as its outline. */
    private static final double MAX_BENT_ROUNDNESS = 0.75;

    private static final int MIN_BENT_CELLS = 9;

    /** What lies further than this from a line, plus two sigmas of blur, is a branch. Raising it loses short ones. */
    private static final double BRANCH_FROM_MM = 0.12;

    /** Raising it loses short branches; lowering it makes flaws of a line's ragged rim. */
    private static final double MIN_BRANCH_MM2 = 0.05;

    /** A blob with more branches leaves the search incomplete. */
    private static final int MAX_FIGURES_PER_BLOB = 40;

    /** A fit must have this share of the blob's peak. Raising it takes more flaws as found, which is less exact. */
    private static final double MIN_FITTED_SHARE = 0.55;

    /** How far a fit's centre may lie outside the blob; twice this is allowed on top of twice its length. */
    private static final double FIT_PLAY_MM = 0.15;

    private final Ground ground;
    private final double blurMm;
    private final @Nullable PixelSnap snap;

    Sizer(Geometry geometry, Ground ground, double blurMm) {
        this.ground = ground;
        this.blurMm = blurMm;
        this.snap = new PixelSnap(geometry, blurMm);
    }

    /** For a picture too coarse to tell whole pixels by. */
    Sizer(Ground ground, double blurMm) {
        this.ground = ground;
        this.blurMm = blurMm;
        this.snap = null;
    }

    /** One figure a blob, one more for each branch of a line, and one for all pieces of a broken line. */
    Search sizeAll(List<Blob> blobs, double minContrastL) {
        List<Figure> figures = new ArrayList<>();
        boolean complete = blobs.size() <= Search.MAX_SIZED;
        for (Blob blob : Search.gravest(blobs)) {
            List<Blob> parts = new ArrayList<>(List.of(blob));
            for (int next = 0; next < Math.min(parts.size(), MAX_FIGURES_PER_BLOB); next++) {
                Figure figure = size(parts.get(next));
                figures.add(figure);
                if (figure.spine().size() > 2) {
                    parts.get(next).without(mm -> figure.distanceMm(mm) < BRANCH_FROM_MM + 2 * blurMm).stream()
                            .filter(branch -> branch.areaMm2() >= MIN_BRANCH_MM2)
                            .forEach(parts::add);
                }
            }
            complete &= parts.size() <= MAX_FIGURES_PER_BLOB;
        }
        complete &= figures.stream().allMatch(Sizer::isMeasured);
        figures.removeIf(figure -> !isMeasured(figure) || Math.abs(figure.contrastL()) < minContrastL);
        return new Search(LineJoiner.joined(figures), complete);
    }

    private static boolean isMeasured(Figure figure) {
        return Double.isFinite(figure.contrastL()
                + figure.lengthMm()
                + figure.widthMm()
                + figure.centre().length());
    }

    private Figure size(Blob blob) {
        List<Point> spine = blob.spine();
        double length = blob.lattice().stepXMm();
        for (int i = 0; i + 1 < spine.size(); i += 4) {
            length += spine.get(i).distanceTo(spine.get(Math.min(i + 4, spine.size() - 1)));
        }
        double width = blob.areaMm2() / length;
        Axes rough = Axes.of(blob.places());
        boolean bent = rough.widthMm() > MIN_BENT_SPAN * width
                && rough.widthMm() < MAX_BENT_ROUNDNESS * rough.lengthMm()
                && spine.size() >= MIN_BENT_CELLS;
        boolean isLong = (length >= MIN_LINE_MM && length >= MIN_LINE_ASPECT * width)
                || (bent && length >= MIN_BENT_ASPECT * width);
        if (blob.encloses(rough.middle(), rough.widthMm() / 4)) {
            // A ring is as large as its outline and as strong as its line. It is neither two lines nor a faint disc.
            Figure outline = asFound(blob, rough);
            return line(blob, spine, blob.areaMm2() / (2 * length))
                    .filter(line -> Math.abs(line.contrastL()) > Math.abs(outline.contrastL()))
                    .map(line -> outline.withContrastL(line.contrastL()))
                    .orElse(outline);
        }
        return (isLong ? line(blob, spine, width) : spot(blob, rough))
                .filter(Sizer::isMeasured)
                .orElseGet(() -> asFound(blob, rough));
    }

    private Optional<Figure> line(Blob blob, List<Point> spine, double widthMm) {
        Figure line = new LineFit(blob, ground, blurMm, widthMm).figure(spine);
        return line.contrastL() * blob.peak() > 0
                ? Optional.of(snap == null ? line : snap.run(line).orElse(line))
                : Optional.empty();
    }

    /** Empty if the fit has run off, as on a ring. That must not make a flaw vanish or grow without bound. */
    private Optional<Figure> spot(Blob blob, Axes rough) {
        Patch patch = Patch.around(blob, rough, ground, blurMm);
        double level = ground.level(rough.middle());
        SpotFit fit = SpotFit.of(patch, level, blurMm);
        Figure spot = fit.figure();
        boolean explains = fit.amplitude() / blob.peak() > MIN_FITTED_SHARE
                && spot.centre().distanceTo(rough.middle()) < FIT_PLAY_MM + rough.lengthMm() / 2
                && spot.lengthMm() < 2 * (FIT_PLAY_MM + rough.lengthMm());
        return explains
                ? Optional.of(
                        snap == null
                                ? spot
                                : snap.cluster(patch, fit, spot, level).orElse(spot))
                : Optional.empty();
    }

    private Figure asFound(Blob blob, Axes rough) {
        double cell = blob.lattice().stepXMm();
        Axes axes = new Axes(rough.middle(), rough.along(), rough.lengthMm() + cell, rough.widthMm() + cell);
        return Figure.ellipse(axes, Figure.contrastL(ground.level(rough.middle()), blob.peak(), 1, 1, blurMm));
    }
}
