package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.flaw.GlassEdge.Bite;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;

/** Finds edge chips, with X along the edge and Y into the glass, and corner chips, with their two legs. */
final class ChipFinder {
    private static final double AT_CORNER_MM = 0.35;

    private static final double NOTCH_PLAY_MM = 0.3;

    private final BorderMap map;
    private final Box glass;
    private final List<Bite> bites = new ArrayList<>();

    ChipFinder(Geometry geometry, BorderMap map, BorderGround ground) {
        this.map = map;
        this.glass = map.glass();
        for (Side side : Side.values()) {
            bites.addAll(
                    new GlassEdge(ground, glass, side, geometry.activeArea().heightMm() - 3).bites());
        }
    }

    List<Flaw> chips(List<Ink> seenOn) {
        List<Flaw> chips = new ArrayList<>();
        List<Bite> left = new ArrayList<>(bites);
        for (Point corner : Pose.corners(glass)) {
            List<Bite> legs =
                    left.stream().filter(bite -> touches(bite, corner)).toList();
            left.removeAll(legs);
            if (!legs.isEmpty()) {
                chips.add(cornerChip(corner, legs, seenOn));
            }
        }
        for (Bite bite : left) {
            Box bounds = Axes.bounds(List.of(
                    bite.side().at(glass, bite.fromMm(), 0), bite.side().at(glass, bite.toMm(), bite.depthMm())));
            chips.add(flaw(FlawKind.EDGE_CHIP, bite.lengthMm(), bite.depthMm(), bite.contrastL(), bounds, seenOn));
        }
        chips.removeIf(
                chip -> map.notches().stream().anyMatch(notch -> holds(notch.grownBy(NOTCH_PLAY_MM), chip.bounds())));
        return chips;
    }

    private boolean touches(Bite bite, Point corner) {
        return bite.side().at(glass, bite.fromMm(), 0).distanceTo(corner) < AT_CORNER_MM
                || bite.side().at(glass, bite.toMm(), 0).distanceTo(corner) < AT_CORNER_MM;
    }

    /** Where only one side shows it, that side's depth is the other leg. */
    private Flaw cornerChip(Point corner, List<Bite> legs, List<Ink> seenOn) {
        Bite one = legs.get(0);
        double along = leg(one, corner);
        double other = legs.size() > 1 ? leg(legs.get(1), corner) : one.depthMm();
        Point inward = Pose.middle(glass).minus(corner);
        boolean upright = one.side().isUpright();
        Point reach = new Point(
                Math.copySign(upright ? other : along, inward.x()), Math.copySign(upright ? along : other, inward.y()));
        Box bounds = Axes.bounds(List.of(corner, corner.plus(reach)));
        return flaw(
                FlawKind.CORNER_CHIP, Math.max(along, other), Math.min(along, other), one.contrastL(), bounds, seenOn);
    }

    private double leg(Bite bite, Point corner) {
        return Math.max(
                bite.side().at(glass, bite.fromMm(), 0).distanceTo(corner),
                bite.side().at(glass, bite.toMm(), 0).distanceTo(corner));
    }

    static boolean holds(Box outer, Box inner) {
        return Pose.corners(inner).stream().allMatch(corner -> outer.contains(corner.x(), corner.y()));
    }

    private static Flaw flaw(FlawKind kind, double xMm, double yMm, double contrastL, Box bounds, List<Ink> seenOn) {
        Point middle = Pose.middle(bounds);
        return new Flaw(kind, Zone.B, middle.x(), middle.y(), xMm, yMm, contrastL, seenOn, bounds, null);
    }
}
