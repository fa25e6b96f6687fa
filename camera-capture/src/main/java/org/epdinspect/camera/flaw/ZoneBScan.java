package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;

/** Finds spots, lines, cracks and chips around the active area. */
public final class ZoneBScan {
    /** The plain surfaces end about this far inside the glass. */
    private static final double AT_EDGE_MM = 0.55;

    private static final double MIN_CRACK_DEPTH_MM = 0.5;
    private static final double MAX_CRACK_WIDTH_MM = 0.25;
    /** The ring and its ragged line hide this much of a crack. */
    private static final double HIDDEN_MM = 2;

    private static final double MIN_LEDGE_MM2 = 0.1;

    private final Profile profile;
    private final Box active;
    private final BorderMap map;
    private final BorderGround ground;
    private final double blurMm;

    public ZoneBScan(Profile profile, BorderMap map, Shot shot, double blurMm) {
        this.profile = profile;
        this.active = profile.geometry().activeArea();
        this.map = map;
        this.ground = new BorderGround(map, shot);
        this.blurMm = blurMm;
    }

    /** The flaws of both zones. A crack takes in the line that continues it in the active area. */
    public List<Flaw> addTo(List<Flaw> ofZoneA) {
        return resultWith(ofZoneA).flaws();
    }

    /** As {@link #addTo}, and whether Zone B was searched in full. */
    @Internal
    public ZoneAScan.Result resultWith(List<Flaw> ofZoneA) {
        List<Flaw> flaws = new ArrayList<>(ofZoneA);
        List<Flaw> chips = new ChipFinder(profile.geometry(), map, ground).chips(profile.inks());
        Grid deviations = ground.deviations(active);
        chips.forEach(
                chip -> ZoneAScan.blank(deviations, map.lattice(), chip.bounds().grownBy(0.2)));
        List<Blob> blobs = new BlobFinder(deviations, map.lattice(), ground.sealLevel(), profile.minContrastL(), false)
                .blobs().stream()
                        .filter(blob -> !isOnLedge(blob.places().get(0))
                                || (blob.peak() < 0 && blob.areaMm2() >= MIN_LEDGE_MM2))
                        .toList();
        Search search = new Sizer(profile.geometry(), ground, blurMm).sizeAll(blobs, profile.minContrastL());
        for (Figure figure : search.figures()) {
            boolean spotOnLedge = figure.kind() == FlawKind.SPOT && isOnLedge(figure.centre());
            if (!spotOnLedge && standsFree(figure)) {
                flaws.add(
                        isCrack(figure) ? crack(figure, flaws) : figure.toFlaw(figure.kind(), Zone.B, profile.inks()));
            }
        }
        flaws.addAll(chips);
        return new ZoneAScan.Result(flaws, search.complete());
    }

    /** Glue glints there, and tab, pad and silver dot lie a little differently on each module: only dark lines count. */
    private boolean isOnLedge(Point mm) {
        return mm.y() > active.heightMm();
    }

    /** A flaw differs from both of its sides. A boundary that lies elsewhere than on the reference does not. */
    private boolean standsFree(Figure figure) {
        List<Point> spine = figure.spine();
        Samples contrasts = new Samples();
        for (int i = 1; i < spine.size(); i++) {
            Point middle = Point.mean(spine.subList(i - 1, i + 1));
            Point aside = spine.get(i)
                    .minus(spine.get(i - 1))
                    .unit()
                    .across()
                    .times(figure.widthMm() / 2 + 0.05 + 2 * blurMm);
            double sign = Math.signum(figure.contrastL());
            contrasts.add(Math.min(
                    sign * (lightness(middle) - lightness(middle.plus(aside))),
                    sign * (lightness(middle) - lightness(middle.minus(aside)))));
        }
        return contrasts.quantile(0.6) > Math.max(profile.minContrastL() / 2, Math.abs(figure.contrastL()) / 4);
    }

    private double lightness(Point mm) {
        return Lightness.of(ground.shot().luma(mm));
    }

    /** A thin line that runs in from the edge of the glass. */
    private boolean isCrack(Figure figure) {
        Samples depths = new Samples();
        figure.spine().forEach(mm -> depths.add(Side.insideMm(map.glass(), mm)));
        return figure.kind() == FlawKind.LINE
                && figure.widthMm() < MAX_CRACK_WIDTH_MM
                && depths.quantile(0) < AT_EDGE_MM
                && depths.quantile(1) - depths.quantile(0) > MIN_CRACK_DEPTH_MM;
    }

    private Flaw crack(Figure figure, List<Flaw> others) {
        Flaw onward = others.stream()
                .filter(flaw -> flaw.kind() == FlawKind.LINE
                        && flaw.zone() == Zone.A
                        && flaw.pixels() == null
                        && !flaw.onSurface())
                .filter(flaw -> gapMm(figure, flaw.bounds()) < HIDDEN_MM)
                .findFirst()
                .orElse(null);
        if (onward == null) {
            return figure.toFlaw(FlawKind.CRACK, Zone.B, profile.inks());
        }
        others.remove(onward);
        Box bounds = Axes.bounds(Stream.of(figure.bounds(), onward.bounds())
                .flatMap(box -> Pose.corners(box).stream())
                .toList());
        return new Flaw(
                FlawKind.CRACK,
                Zone.A,
                Pose.middle(bounds).x(),
                Pose.middle(bounds).y(),
                figure.lengthMm() + gapMm(figure, onward.bounds()) + onward.lengthMm(),
                Math.max(figure.widthMm(), onward.widthMm()),
                onward.contrastL(),
                onward.seenOn(),
                bounds,
                null);
    }

    private static double gapMm(Figure figure, Box box) {
        return figure.spine().stream()
                .mapToDouble(mm -> Math.max(0, -Side.insideMm(box, mm)))
                .min()
                .orElseThrow();
    }
}
