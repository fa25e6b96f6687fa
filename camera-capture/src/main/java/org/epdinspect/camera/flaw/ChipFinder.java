package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.epdinspect.camera.flaw.GlassEdge.Bite;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;

/** Finds edge chips and bulges, with X along the edge and Y across it, and corner chips, with their two legs. */
final class ChipFinder {
    /** A chip that reaches this near a corner is a corner chip. Higher judges more edge chips as corner chips. */
    private static final double AT_CORNER_MM = 0.35;

    /** A chip within this of a notch of the reference is that notch. Higher hides chips beside a rounded corner. */
    private static final double NOTCH_PLAY_MM = 0.3;

    /** A bite that reaches a corner, and its length from there. */
    private record Leg(Bite bite, double lengthMm) {}

    private final BorderMap map;
    private final List<Ink> seenOn;
    private final Map<Side, GlassEdge> edges = new EnumMap<>(Side.class);

    ChipFinder(BorderGround ground, GlassCut cut, Attachments attachments, List<Ink> seenOn) {
        this.map = ground.look().map();
        this.seenOn = seenOn;
        for (Side side : Side.values()) {
            edges.put(side, new GlassEdge(ground, cut, attachments, side));
        }
    }

    List<Flaw> chips() {
        List<Bite> left = new ArrayList<>();
        edges.values().forEach(edge -> left.addAll(edge.chips()));
        List<Flaw> chips = new ArrayList<>();
        for (Side upright : List.of(Side.LEFT, Side.RIGHT)) {
            for (Side level : List.of(Side.TOP, Side.BOTTOM)) {
                List<Leg> legs = new ArrayList<>();
                takeLeg(left, upright, level == Side.TOP).ifPresent(legs::add);
                takeLeg(left, level, upright == Side.LEFT).ifPresent(legs::add);
                if (!legs.isEmpty()) {
                    chips.add(cornerChip(edge(upright).corner(level == Side.TOP), legs));
                }
            }
        }
        // On a rim that looks like the nest, a corner chip's second leg may begin short of the corner.
        List<Box> corners =
                chips.stream().map(chip -> chip.bounds().grownBy(AT_CORNER_MM)).toList();
        left.stream()
                .map(bite -> alongEdge(FlawKind.EDGE_CHIP, bite, bite.depthMm()))
                .filter(chip -> corners.stream().noneMatch(corner -> holds(corner, chip.bounds())))
                .forEach(chips::add);
        chips.removeIf(
                chip -> map.notches().stream().anyMatch(notch -> holds(notch.grownBy(NOTCH_PLAY_MM), chip.bounds())));
        return chips;
    }

    List<Flaw> bulges() {
        return edges.values().stream()
                .flatMap(edge -> edge.bulges().stream())
                .map(bite -> alongEdge(FlawKind.EDGE_BULGE, bite, -bite.depthMm()))
                .toList();
    }

    private GlassEdge edge(Side side) {
        return Objects.requireNonNull(edges.get(side));
    }

    private Optional<Leg> takeLeg(List<Bite> bites, Side side, boolean atStart) {
        Optional<Bite> found = bites.stream()
                .filter(bite -> bite.side() == side && edge(side).fromCornerMm(bite, atStart) < AT_CORNER_MM)
                .findFirst();
        found.ifPresent(bites::remove);
        return found.map(bite -> new Leg(bite, edge(side).fromCornerMm(bite, atStart) + bite.lengthMm()));
    }

    private Flaw alongEdge(FlawKind kind, Bite bite, double inwardMm) {
        GlassEdge edge = edge(bite.side());
        Box bounds = Axes.bounds(List.of(edge.at(bite.fromMm(), 0), edge.at(bite.toMm(), inwardMm)));
        return flaw(kind, bite.lengthMm(), bite.depthMm(), bite.contrastL(), bounds);
    }

    /** Where only one side shows it, that side's depth is the other leg. */
    private Flaw cornerChip(Point corner, List<Leg> legs) {
        Bite one = legs.get(0).bite;
        double along = legs.get(0).lengthMm;
        double other = legs.size() > 1 ? legs.get(1).lengthMm : one.depthMm();
        Point inward = Pose.middle(map.glass()).minus(corner);
        boolean upright = one.side().isUpright();
        Point reach = new Point(
                Math.copySign(upright ? other : along, inward.x()), Math.copySign(upright ? along : other, inward.y()));
        Box bounds = Axes.bounds(List.of(corner, corner.plus(reach)));
        return flaw(FlawKind.CORNER_CHIP, Math.max(along, other), Math.min(along, other), one.contrastL(), bounds);
    }

    static boolean holds(Box outer, Box inner) {
        return Pose.corners(inner).stream().allMatch(corner -> outer.contains(corner.x(), corner.y()));
    }

    private Flaw flaw(FlawKind kind, double xMm, double yMm, double contrastL, Box bounds) {
        Point middle = Pose.middle(bounds);
        return new Flaw(kind, Zone.B, middle.x(), middle.y(), xMm, yMm, contrastL, seenOn, bounds, null);
    }
}
