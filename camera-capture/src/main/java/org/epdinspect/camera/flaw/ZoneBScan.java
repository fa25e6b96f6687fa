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
import org.epdinspect.rules.measurement.Exterior;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;

/** Finds spots, lines, cracks, chips and bulges around the active area, and measures the glass. */
public final class ZoneBScan {
    /** A crack starts within this of where the plain surfaces do. Higher takes more scratches for cracks. */
    private static final double AT_EDGE_MM = 0.3;

    /** They start at most this far inside the glass, behind its rim. Higher takes lines beside the chip for cracks. */
    private static final double MAX_RIM_MM = 1.2;

    /** A crack runs at least this far in, and is at most this wide. Beyond either, it is judged as a line. */
    private static final double MIN_CRACK_DEPTH_MM = 0.5;

    private static final double MAX_CRACK_WIDTH_MM = 0.25;

    /** On the ledge, a pale line is a glint unless it is this long and runs this far in. Higher misses short cracks. */
    private static final double MIN_PALE_CRACK_MM = 2.4;

    private static final double MIN_PALE_CRACK_DEPTH_MM = 1;

    /** Or unless it is this long and joins two sides, as a crack across a corner does. */
    private static final double MIN_CORNER_CRACK_MM = 1.2;

    /** A pale line that keeps this near the glass's edge is the film's edge glinting. Higher hides pale scratches. */
    private static final double FILM_EDGE_MM = 1.1;

    /** The ring and its ragged line hide this much of a crack. Higher joins it to lines that are further off. */
    private static final double HIDDEN_MM = 2;

    /** Smaller marks on the ledge are specks and bubbles in the glue. Higher misses short lines there. */
    private static final double MIN_LEDGE_MM2 = 0.1;

    /** The nest's light reaches this far into sound glass, from its edge or a chip's. */
    private static final double BESIDE_NEST_MM = 0.2;

    /** A flaw stands out from both sides by this share of its contrast, along {@link #FREE_SHARE} of its length. */
    private static final double MIN_SHARE_ON_BOTH_SIDES = 0.25;

    /** Higher misses lines that touch a boundary; lower takes a boundary that has moved for a line. */
    private static final double FREE_SHARE = 0.4;

    private static final double STEP_MM = 0.05;

    private final Profile profile;
    private final BorderMap map;
    private final BorderGround ground;
    private final GlassCut cut;
    private final Attachments attachments;
    private final double blurMm;

    public ZoneBScan(Profile profile, BorderMap map, Shot shot, double blurMm) {
        this(profile, new BorderLook(map, mm -> map.isPlainOrNest(mm) ? shot.luma(mm) : Double.NaN), shot, blurMm);
    }

    @Internal
    public ZoneBScan(Profile profile, BorderLook look, Shot shot, double blurMm) {
        this.profile = profile;
        this.map = look.map();
        this.ground = new BorderGround(look, profile.geometry().activeArea(), shot);
        this.cut = new GlassCut(look, shot);
        this.attachments = new Attachments(profile.geometry(), shot);
        this.blurMm = blurMm;
    }

    /** The flaws of both zones. A crack takes in the line that continues it in the active area. */
    public List<Flaw> addTo(List<Flaw> ofZoneA) {
        return resultWith(ofZoneA).flaws();
    }

    /** As {@link #addTo}, and whether Zone B was searched in full. */
    @Internal
    public ZoneAScan.Result resultWith(List<Flaw> ofZoneA) {
        ChipFinder edges = new ChipFinder(ground, cut, attachments, profile.inks());
        List<Flaw> chips = edges.chips();
        Grid deviations = ground.deviations(cut.box().grownBy(-BESIDE_NEST_MM));
        chips.forEach(
                chip -> ZoneAScan.blank(deviations, map.lattice(), chip.bounds().grownBy(BESIDE_NEST_MM)));
        List<Blob> blobs = new BlobFinder(
                        deviations, map.lattice(), ground.sealLevel(), profile.minContrastL(), knowsReference())
                .blobs().stream()
                        .filter(blob -> !ground.isOnLedge(blob.places().get(0)) || blob.areaMm2() >= MIN_LEDGE_MM2)
                        .toList();
        Search search = new Sizer(profile.geometry(), ground, blurMm).sizeAll(blobs, profile.minContrastL());
        List<Flaw> flaws = new ArrayList<>(ofZoneA);
        for (Figure figure : search.figures()) {
            if (!standsFree(figure)) {
                continue;
            }
            if (isCrack(figure)) {
                flaws.add(crack(figure, flaws));
            } else if (!isPartOfBuild(figure)) {
                flaws.add(figure.toFlaw(figure.kind(), Zone.B, profile.inks()));
            }
        }
        flaws.addAll(chips);
        if (knowsReference() && seesGlassEdge()) {
            flaws.addAll(edges.bulges());
        }
        return new ZoneAScan.Result(flaws, search.complete() && Double.isFinite(ground.sealLevel()));
    }

    /** A grey picture cannot tell tab and cable from the nest for sure, and format 1 does not say what to expect. */
    @Internal
    public Exterior exterior() {
        BorderMap.Sample sample = ground.shot().picture().isGrey() ? null : map.sample();
        return new Exterior(
                seesGlassEdge() && cut.shows(Side.LEFT) && cut.shows(Side.RIGHT)
                        ? new Exterior.Size(cut.widthMm(), map.glass().widthMm())
                        : null,
                seesGlassEdge() && cut.shows(Side.TOP) && cut.shows(Side.BOTTOM)
                        ? new Exterior.Size(cut.heightMm(), map.glass().heightMm())
                        : null,
                sample != null && sample.flexCable() && !attachments.hasFlex(),
                sample != null && sample.pullTab() && attachments.tabs().isEmpty());
    }

    private boolean seesGlassEdge() {
        return !map.endsAtFilm(profile.geometry());
    }

    /** Without the reference's picture, a real rim reads as bulges, and the glue's shading as lines that start at it. */
    private boolean knowsReference() {
        return map.sample() != null;
    }

    /** Glue and the film's edge glint, and tab, pad and silver dot lie a little differently on each module. */
    private boolean isPartOfBuild(Figure figure) {
        boolean pale = figure.contrastL() > 0;
        return ground.isOnLedge(figure.centre())
                ? pale || figure.kind() == FlawKind.SPOT
                : pale && depths(figure).quantile(1) < FILM_EDGE_MM;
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
                    .times(figure.widthMm() / 2 + STEP_MM + 2 * blurMm);
            double sign = Math.signum(figure.contrastL());
            contrasts.add(Math.min(
                    sign * (lightness(middle) - lightness(middle.plus(aside))),
                    sign * (lightness(middle) - lightness(middle.minus(aside)))));
        }
        return contrasts.quantile(1 - FREE_SHARE)
                > Math.max(profile.minContrastL() / 2, MIN_SHARE_ON_BOTH_SIDES * Math.abs(figure.contrastL()));
    }

    private double lightness(Point mm) {
        return Lightness.of(ground.shot().luma(mm));
    }

    /** A thin line that runs in from the edge of the glass. A glint in the glue is short, or follows the edge. */
    private boolean isCrack(Figure figure) {
        if (figure.kind() != FlawKind.LINE || figure.widthMm() >= MAX_CRACK_WIDTH_MM) {
            return false;
        }
        Point first = figure.spine().get(0);
        Point last = figure.spine().get(figure.spine().size() - 1);
        if (isAtEdge(first) && isAtEdge(last) && Side.nearest(map.glass(), first) != Side.nearest(map.glass(), last)) {
            return figure.lengthMm() >= MIN_CORNER_CRACK_MM;
        }
        double inwardMm = depths(figure).quantile(1) - depths(figure).quantile(0);
        boolean mayGlint = figure.contrastL() > 0 && ground.isOnLedge(figure.centre());
        return (isAtEdge(first) || isAtEdge(last))
                && inwardMm > (mayGlint ? MIN_PALE_CRACK_DEPTH_MM : MIN_CRACK_DEPTH_MM)
                && (!mayGlint || figure.lengthMm() >= MIN_PALE_CRACK_MM);
    }

    private boolean isAtEdge(Point mm) {
        Side side = Side.nearest(map.glass(), mm);
        double alongMm = side.alongMm(map.glass(), mm);
        double rimMm = BESIDE_NEST_MM + Math.max(0, cut.insetMm(side, alongMm));
        while (knowsReference() && rimMm < MAX_RIM_MM && !ground.isPlain(side.at(map.glass(), alongMm, rimMm))) {
            rimMm += STEP_MM;
        }
        return side.depthMm(map.glass(), mm) < rimMm + AT_EDGE_MM;
    }

    private Samples depths(Figure figure) {
        Samples depths = new Samples();
        figure.spine().forEach(mm -> depths.add(Side.insideMm(map.glass(), mm)));
        return depths;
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
