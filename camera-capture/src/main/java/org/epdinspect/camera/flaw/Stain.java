package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.FlawKind;

/**
 * One blob of a {@link HueMap}, presented as a grey mark whose L* difference is the blob's ΔE*ab. The same fits then
 * size it as size any other flaw.
 */
final class Stain implements Ground {
    /** The reflectance of the grey ground. Any would do that leaves room above it. */
    private static final double GREY = 0.1;

    /** A blob's colour is that of the cells with this share of its peak. Lowering it makes a soft stain fainter. */
    private static final double CORE_SHARE = 0.75;

    /** Of the ΔE that counts; blur may have flattened a stain to this. Raising it misses small faint ones. */
    private static final double MIN_CORE_SHARE = 0.6;

    /** The ring hides a stain where it adds this share of the stain's own colour. Lowering it enlarges more stains at the edge. */
    private static final double BLIND_SHARE = 0.25;

    /** No ring hides more of the ink than this. Raising it stretches stains to an edge that they do not reach. */
    private static final double MAX_BLIND_MM = 0.4;

    private final HueMap map;
    private final Blob blob;
    private final Cover cover;
    private final Point hue;
    private final double deltaL;
    private final double deltaE;

    /** The grey mark's reflectance above its ground, for each unit of a*b*. */
    private final double scale;

    /** @param deviations the map's, in which the blob was found */
    Stain(HueMap map, Grid deviations, Blob blob, Cover cover) {
        this.cover = cover;
        this.map = map;
        this.blob = blob;
        List<Point> places = blob.cells().stream()
                .filter(cell -> deviations.values()[cell] >= CORE_SHARE * blob.peak())
                .map(blob.lattice()::centre)
                .filter(mm -> !cover.covers(mm))
                .toList();
        Rgb core = map.meanAt(places).minus(map.ringLight(places));
        Rgb around = map.around(Axes.bounds(blob.places()));
        hue = map.hue(core).minus(map.hue(around));
        deltaL = map.lab(core).l() - map.lab(around).l();
        deltaE = map.lab(core).deltaE(map.lab(around));
        scale = (Lightness.luminance(Lightness.of(GREY) + deltaE) - GREY) / Math.max(1, hue.length());
    }

    /** With the ΔE*ab of each figure in place of its L* difference. */
    Search search(double minContrastE) {
        // It is NaN if dirt covers all of the blob, which is then that dirt's colour.
        if (!(deltaE >= MIN_CORE_SHARE * minContrastE)) {
            return new Search(List.of(), true);
        }
        Blob grey = new Blob(blob.lattice(), blob.cells(), scale * Math.max(1, hue.length()), blob.foreign());
        return new Sizer(cover.around(this), map.blurMm()).sizeAll(List.of(grey), minContrastE);
    }

    Sighting sighting(Figure found, Ink ink) {
        return new Sighting(
                toBlindEdge(found).withContrastL(found.contrastL() * deltaL / deltaE), ink, found.contrastL(), true);
    }

    /** Where the ring's colour hides the ink's between a stain and the edge, the stain is taken to reach the edge. */
    private Figure toBlindEdge(Figure spot) {
        Box active = map.active();
        List<Point> corners = new ArrayList<>(Pose.corners(spot.bounds()));
        for (Side side : Side.values()) {
            double gap = corners.stream()
                    .limit(4)
                    .mapToDouble(corner -> side.depthMm(active, corner))
                    .min()
                    .orElseThrow();
            double along = side.isUpright() ? spot.centre().y() : spot.centre().x();
            Point beside = side.at(active, side.lengthMm(active) / 2, Math.max(gap / 2, gap - map.blurMm()));
            if (gap > 0
                    && gap < MAX_BLIND_MM
                    && Double.isNaN(
                            map.deviation(beside, BLIND_SHARE * hue.length()).x())) {
                corners.add(side.at(active, along, 0));
            }
        }
        if (corners.size() == 4 || (spot.kind() != FlawKind.SPOT && !isAlongEdge(spot))) {
            return spot;
        }
        Box whole = Axes.bounds(corners);
        return Figure.ellipse(
                new Axes(Pose.middle(whole), new Point(1, 0), whole.widthMm(), whole.heightMm()), spot.contrastL());
    }

    private static boolean isAlongEdge(Figure line) {
        return Math.min(line.bounds().widthMm(), line.bounds().heightMm()) < MAX_BLIND_MM;
    }

    @Override
    public double level(Point mm) {
        return GREY;
    }

    @Override
    public double deviation(Point mm, double tolerated) {
        return scale * map.deviation(mm, tolerated / scale).dot(hue.unit());
    }
}
