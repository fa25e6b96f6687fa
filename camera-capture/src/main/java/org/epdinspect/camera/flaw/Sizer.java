package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Geometry;

/** Sizes blobs, each by the method that suits its shape. */
final class Sizer {
    private static final double MIN_LINE_MM = 1.1;
    private static final double MIN_LINE_ASPECT = 4;
    private static final double MIN_BENT_ASPECT = 2.5;
    private static final double MIN_BRANCH_MM2 = 0.05;
    private static final int MAX_FIGURES_PER_BLOB = 12;

    private final Ground ground;
    private final double blurMm;
    private final PixelSnap snap;

    Sizer(Geometry geometry, Ground ground, double blurMm) {
        this.ground = ground;
        this.blurMm = blurMm;
        this.snap = new PixelSnap(geometry, blurMm);
    }

    /** One figure a blob, one more for each branch of a line, and one for all pieces of a broken line. */
    List<Figure> sizeAll(List<Blob> blobs, double minContrastL) {
        List<Figure> figures = new ArrayList<>();
        for (Blob blob : blobs) {
            List<Blob> parts = new ArrayList<>(List.of(blob));
            for (int next = 0; next < Math.min(parts.size(), MAX_FIGURES_PER_BLOB); next++) {
                Figure figure = size(parts.get(next));
                figures.add(figure);
                if (figure.spine().size() > 2) {
                    parts.get(next).without(mm -> figure.distanceMm(mm) < 0.12 + 2 * blurMm).stream()
                            .filter(branch -> branch.areaMm2() >= MIN_BRANCH_MM2)
                            .forEach(parts::add);
                }
            }
        }
        figures.removeIf(figure -> !(Math.abs(figure.contrastL()) >= minContrastL));
        return LineJoiner.joined(figures);
    }

    private Figure size(Blob blob) {
        List<Point> spine = blob.spine();
        double length = blob.lattice().stepXMm();
        for (int i = 0; i + 1 < spine.size(); i += 4) {
            length += spine.get(i).distanceTo(spine.get(Math.min(i + 4, spine.size() - 1)));
        }
        double width = blob.areaMm2() / length;
        Axes rough = Axes.of(blob.places());
        boolean bent = rough.widthMm() > 1.5 * width && rough.widthMm() < 0.75 * rough.lengthMm() && spine.size() > 8;
        if ((length >= MIN_LINE_MM && length >= MIN_LINE_ASPECT * width)
                || (bent && length >= MIN_BENT_ASPECT * width)) {
            Figure line = new LineFit(blob, ground, blurMm, width).figure(spine);
            return line.contrastL() * blob.peak() > 0 ? snap.run(line).orElse(line) : asFound(blob, rough);
        }
        Patch patch = Patch.around(blob, rough, ground, blurMm);
        double level = ground.level(rough.middle());
        SpotFit fit = SpotFit.of(patch, level, blurMm);
        Figure spot = fit.figure();
        if (!explains(fit, spot, blob, rough)) {
            return asFound(blob, rough);
        }
        return snap.cluster(patch, fit, spot, level).orElse(spot);
    }

    /** A fit that has run off, as on a ring, must not make a flaw vanish or grow without bound. */
    private static boolean explains(SpotFit fit, Figure spot, Blob blob, Axes rough) {
        return fit.amplitude() / blob.peak() > 0.55
                && spot.centre().distanceTo(rough.middle()) < 0.15 + rough.lengthMm() / 2
                && spot.lengthMm() < 0.3 + 2 * rough.lengthMm();
    }

    private Figure asFound(Blob blob, Axes rough) {
        double cell = blob.lattice().stepXMm();
        Axes axes = new Axes(rough.middle(), rough.along(), rough.lengthMm() + cell, rough.widthMm() + cell);
        return Figure.ellipse(axes, Figure.contrastL(ground.level(rough.middle()), blob.peak(), 1, 1, blurMm));
    }
}
