package org.epdinspect.camera.flaw;

import java.util.List;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Geometry;

/** Sizes blobs, each by the method that suits its shape. */
final class Sizer {
    private static final double MIN_LINE_MM = 1.1;
    private static final double MIN_LINE_ASPECT = 4;

    private final Ground ground;
    private final double blurMm;
    private final PixelSnap snap;

    Sizer(Geometry geometry, Ground ground, double blurMm) {
        this.ground = ground;
        this.blurMm = blurMm;
        this.snap = new PixelSnap(geometry, blurMm);
    }

    Figure size(Blob blob) {
        List<Point> spine = blob.spine();
        double length = blob.lattice().stepXMm();
        for (int i = 0; i + 1 < spine.size(); i += 4) {
            length += spine.get(i).distanceTo(spine.get(Math.min(i + 4, spine.size() - 1)));
        }
        double width = blob.areaMm2() / length;
        if (length >= MIN_LINE_MM && length >= MIN_LINE_ASPECT * width) {
            Figure line = new LineFit(blob, ground, blurMm, width).figure(spine);
            return snap.run(line).orElse(line);
        }
        Patch patch = Patch.around(blob, ground, blurMm);
        double level = ground.level(patch.axes().middle());
        SpotFit fit = SpotFit.of(patch, level, blurMm);
        Figure spot = fit.figure();
        if (!explains(spot, blob, patch.axes())) {
            return asFound(blob, patch.axes(), level);
        }
        return snap.cluster(patch, fit, spot, level).orElse(spot);
    }

    /** A fit that has run off must not make a flaw vanish, or grow without bound. */
    private static boolean explains(Figure spot, Blob blob, Axes rough) {
        return spot.contrastL() * blob.peak() > 0
                && spot.centre().distanceTo(rough.middle()) < 0.15 + rough.lengthMm() / 2
                && spot.lengthMm() < 0.3 + 2 * rough.lengthMm();
    }

    private Figure asFound(Blob blob, Axes rough, double level) {
        double cell = blob.lattice().stepXMm();
        Axes axes = new Axes(rough.middle(), rough.along(), rough.lengthMm() + cell, rough.widthMm() + cell);
        return Figure.ellipse(axes, Figure.contrastL(level, blob.peak(), 1, 1, blurMm));
    }
}
