package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Bands;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;
import org.jspecify.annotations.Nullable;

/** Finds the flaws of one module's active area, picture by picture. */
public final class ZoneAScan {
    private record BandCheck(Ink ink, WrongPixels pixels) {}

    /** A third of a display pixel: a hairline cannot slip between the cells. */
    static final double CELL_MM = 0.065;

    private static final int MAX_CLUSTERS = 150;
    private static final double MAX_DUST_DIMMING = 0.25;

    private final Profile profile;
    private final Box active;
    private final double blurMm;
    private final boolean calibrated;
    private final Sightings sightings = new Sightings();
    private final List<BandCheck> bands = new ArrayList<>();
    private final List<Box> deadLines = new ArrayList<>();
    private @Nullable InkGround black;

    public ZoneAScan(Profile profile, double blurMm, boolean calibrated) {
        this.profile = profile;
        this.active = profile.geometry().activeArea();
        this.blurMm = blurMm;
        this.calibrated = calibrated;
    }

    public void add(Shot shot) {
        List<Bands.Band> ofPattern = Bands.of(profile, shot.pattern());
        for (Bands.Band band : ofPattern) {
            WrongPixels pixels = new WrongPixels(profile.geometry(), shot, band, blurMm, playL());
            bands.add(new BandCheck(band.ink(), pixels));
            if (ofPattern.size() == 1) {
                for (Figure line : pixels.deadLines()) {
                    sightings.add(line, band.ink());
                    deadLines.add(line.bounds());
                }
                deadLines.addAll(pixels.brokenEdges());
                scanSolid(shot, band.ink());
            }
        }
    }

    /** Call it once, after the last picture. */
    public List<Flaw> flaws() {
        for (BandCheck band : bands) {
            band.pixels.clusters(mm -> sightings.isNear(mm, 0.1 + 2.5 * blurMm)).stream()
                    .sorted((a, b) -> Double.compare(b.lengthMm(), a.lengthMm()))
                    .limit(MAX_CLUSTERS)
                    .forEach(cluster -> sightings.add(cluster, band.ink));
        }
        return sightings.merged().stream()
                .map(one -> one.figure().toFlaw(one.figure().kind(), zoneOf(one.figure()), one.seenOn()))
                .toList();
    }

    /** How far an ink may vary across the module before that is a flaw. Without a flat field the lamp adds to it. */
    private double playL() {
        return calibrated ? 3.5 : 14;
    }

    private void scanSolid(Shot shot, Ink ink) {
        Lattice lattice = Lattice.over(active.grownBy(EdgeProfile.RING_MM), CELL_MM);
        InkGround ground = new InkGround(shot, active, lattice, blurMm, playL());
        Grid deviations = ground.deviations();
        black = ink == Ink.BLACK && !calibrated ? ground : black;
        deadLines.forEach(line -> blank(deviations, lattice, line.grownBy(EdgeProfile.RING_MM)));
        List<Blob> blobs =
                new BlobFinder(deviations, lattice, ground.typicalLevel(), profile.minContrastL(), calibrated).blobs();
        for (Figure figure : new Sizer(profile.geometry(), ground, blurMm).sizeAll(blobs, profile.minContrastL())) {
            if (!isDustShadow(figure, ground)) {
                sightings.add(figure, ink);
            }
        }
    }

    /** Without a flat field, dust on the sensor shows as a faint spot that dims the black ink by the same share. */
    private boolean isDustShadow(Figure figure, InkGround ground) {
        double level = ground.level(figure.centre());
        double dimming = 1 - Lightness.luminance(Lightness.of(level) + figure.contrastL()) / level;
        if (black == null || figure.kind() != FlawKind.SPOT || dimming < 0 || dimming > MAX_DUST_DIMMING) {
            return false;
        }
        Lattice core = Lattice.over(figure.bounds().grownBy(-figure.widthMm() / 5), CELL_MM / 2);
        Samples onBlack = new Samples();
        for (int cell = 0; cell < core.size(); cell++) {
            onBlack.add(-black.deviation(core.centre(cell), Double.MAX_VALUE) / black.level(core.centre(cell)));
        }
        return onBlack.mean() > dimming / 2;
    }

    /** A flaw that reaches into the active area by more than the blur leaves open is in Zone A, with all of its size. */
    private Zone zoneOf(Figure figure) {
        double deepest = -Double.MAX_VALUE;
        for (Point mm : figure.spine()) {
            deepest = Math.max(deepest, Side.insideMm(active, mm) + figure.widthMm() / 2);
        }
        return deepest > blurMm || Side.insideMm(active, figure.anchor()) > 0 ? Zone.A : Zone.B;
    }

    static void blank(Grid grid, Lattice lattice, Box box) {
        int first = lattice.cell(new Point(box.xMm(), box.yMm()));
        int last = lattice.cell(new Point(box.xMm() + box.widthMm(), box.yMm() + box.heightMm()));
        int columns = last % lattice.width() - first % lattice.width() + 1;
        for (int at = first; at <= last; at += lattice.width()) {
            Arrays.fill(grid.values(), at, at + columns, 0);
        }
    }
}
