package org.epdinspect.camera.flaw;

import java.util.List;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Bands;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.PixelBlock;
import org.epdinspect.rules.measurement.Zone;
import org.jspecify.annotations.Nullable;

/**
 * A flaw as one picture shows it, with the lens's blur taken out.
 *
 * @param spine its middle line, from end to end
 */
record Figure(
        Point centre,
        double lengthMm,
        double widthMm,
        double contrastL,
        List<Point> spine,
        Box bounds,
        @Nullable PixelBlock pixels) {

    /** The size, in sigmas of blur, from which a flaw shows its own contrast. Raising it makes fine flaws fainter. */
    private static final double RESOLVED_SIGMAS = 2.5;

    static Figure ellipse(Axes axes, double contrastL) {
        double length = Math.max(axes.lengthMm(), axes.widthMm());
        double width = Math.min(axes.lengthMm(), axes.widthMm());
        Point along =
                axes.lengthMm() >= axes.widthMm() ? axes.along() : axes.along().across();
        Point reach = along.times((length - width) / 2);
        Point half = new Point(
                Math.hypot(length * along.x(), width * along.y()) / 2,
                Math.hypot(length * along.y(), width * along.x()) / 2);
        Point centre = axes.middle();
        Box bounds = Axes.bounds(List.of(centre.minus(half), centre.plus(half)));
        return new Figure(
                centre, length, width, contrastL, List.of(centre.minus(reach), centre.plus(reach)), bounds, null);
    }

    static Figure block(Geometry geometry, PixelBlock pixels, double contrastL) {
        Box box = Bands.box(geometry, pixels);
        Figure inner = ellipse(new Axes(Pose.middle(box), new Point(1, 0), box.widthMm(), box.heightMm()), contrastL);
        return new Figure(inner.centre, inner.lengthMm, inner.widthMm, contrastL, inner.spine, box, pixels);
    }

    /**
     * The contrast of a flaw of this amplitude. Below about two sigmas of blur a picture shows only the product of size
     * and amplitude, so a finer flaw gets the contrast that it would have at that size.
     */
    static double contrastL(double level, double amplitude, double lengthMm, double widthMm, double blurMm) {
        double resolved =
                Math.min(1, lengthMm / (RESOLVED_SIGMAS * blurMm)) * Math.min(1, widthMm / (RESOLVED_SIGMAS * blurMm));
        return Lightness.of(Math.max(0, level + amplitude * resolved)) - Lightness.of(level);
    }

    /** A point that lies on the flaw, which the centre of a bent line does not. */
    Point anchor() {
        return spine.size() > 2 ? spine.get(spine.size() / 2) : centre;
    }

    /** Negative inside. */
    double distanceMm(Point mm) {
        double least = Double.MAX_VALUE;
        for (int i = 1; i < spine.size(); i++) {
            Point from = spine.get(i - 1);
            Point way = spine.get(i).minus(from);
            double share = Math.max(0, Math.min(1, mm.minus(from).dot(way) / (way.dot(way) + 1e-12)));
            least = Math.min(least, mm.distanceTo(from.plus(way.times(share))));
        }
        return least - widthMm / 2;
    }

    /** A straight figure counts with all of its bounds, since a cluster of pixels fills their corners. */
    boolean isNear(Point mm, double reachMm) {
        return bounds.grownBy(reachMm).contains(mm.x(), mm.y()) && (spine.size() == 2 || distanceMm(mm) < reachMm);
    }

    Figure withContrastL(double other) {
        return new Figure(centre, lengthMm, widthMm, other, spine, bounds, pixels);
    }

    /** No longer made of whole pixels, and no shorter than wide. */
    Figure resized(double otherLengthMm, double otherWidthMm) {
        return new Figure(
                centre,
                Math.max(otherLengthMm, otherWidthMm),
                otherWidthMm,
                contrastL,
                spine,
                bounds.grownBy((otherWidthMm - widthMm) / 2),
                null);
    }

    FlawKind kind() {
        return FlawKind.ofShape(lengthMm, widthMm);
    }

    Flaw toFlaw(FlawKind kind, Zone zone, List<Ink> seenOn) {
        return new Flaw(kind, zone, centre.x(), centre.y(), lengthMm, widthMm, contrastL, seenOn, bounds, pixels);
    }
}
