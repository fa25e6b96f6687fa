package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.epdinspect.camera.colour.ColourModel;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Bands;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;
import org.jspecify.annotations.Nullable;

/** Finds the flaws of one module's active area, picture by picture. */
public final class ZoneAScan {
    /** @param complete false if there was more than could be sized, so that a flaw may have been missed */
    @Internal
    public record Result(List<Flaw> flaws, boolean complete) {}

    private record BandCheck(Ink ink, WrongPixels pixels) {}

    /** A third of a display pixel: a hairline cannot slip between the cells. */
    static final double CELL_MM = 0.065;

    /** How far an ink's level may vary, in L* and in a* or b*. Raising it leaves more wide stains to the uniformity limit. */
    private static final double PLAY = 3.5;

    /** The same without a flat field, where the lamp adds to it. */
    private static final double UNCALIBRATED_PLAY = 14;

    /** The share of light that dust on the sensor may take. Raising it drops more spots where there is no calibration. */
    private static final double MAX_DUST_DIMMING = 0.25;

    /** A wrong pixel this near a flaw, plus 2.5 sigmas of blur, is part of it. Raising it hides a stuck pixel beside one. */
    private static final double SAME_FLAW_MM = 0.1;

    /** And only of one with this share of its contrast. Lowering it lets a faint crease cut wrong pixels into harmless pieces. */
    private static final double MIN_EXPLAINING_SHARE = 0.6;

    private final Profile profile;
    private final Box active;
    private final double blurMm;
    private final boolean calibrated;
    private final @Nullable ColourModel colour;
    private final Cover cover;
    private final Sightings underFilm = new Sightings();
    private final Sightings onFilm = new Sightings();
    private final List<BandCheck> bands = new ArrayList<>();
    private final List<Box> deadLines = new ArrayList<>();
    private final Map<Ink, InkGround> grounds = new EnumMap<>(Ink.class);
    private final Map<Box, Figure> figures = new HashMap<>();
    private boolean complete = true;

    public ZoneAScan(Profile profile, double blurMm, boolean calibrated) {
        this(profile, blurMm, calibrated, null, Cover.NONE);
    }

    /** @param colour absent without a calibration */
    @Internal
    public ZoneAScan(Profile profile, double blurMm, @Nullable ColourModel colour, Cover cover) {
        this(profile, blurMm, colour != null, colour, cover);
    }

    private ZoneAScan(Profile profile, double blurMm, boolean calibrated, @Nullable ColourModel colour, Cover cover) {
        this.profile = profile;
        this.active = profile.geometry().activeArea();
        this.blurMm = blurMm;
        this.calibrated = calibrated;
        this.colour = colour;
        this.cover = cover;
    }

    public void add(Shot shot) {
        List<Bands.Band> ofPattern = Bands.of(profile, shot.pattern());
        for (Bands.Band band : ofPattern) {
            WrongPixels pixels = new WrongPixels(profile.geometry(), shot, band, blurMm, play());
            bands.add(new BandCheck(band.ink(), pixels));
            if (ofPattern.size() == 1) {
                pixels.deadLines().forEach(line -> addLine(new Sighting(line, band.ink(), null, false)));
                deadLines.addAll(pixels.brokenEdges());
                scanSolid(shot, band.ink());
            }
        }
    }

    /** Those of {@link #result}. */
    public List<Flaw> flaws() {
        return result().flaws();
    }

    /** What the pictures so far show. */
    @Internal
    public Result result() {
        Sightings all = underFilm.copy();
        boolean allSized = complete;
        double reachMm = SAME_FLAW_MM + 2.5 * blurMm;
        for (BandCheck band : bands) {
            List<Figure> clusters = band.pixels.clusters(
                    (mm, contrastL) -> all.isNear(mm, reachMm, MIN_EXPLAINING_SHARE * Math.abs(contrastL))
                            || (cover.covers(mm) && onFilm.isNear(mm, reachMm, 0)));
            allSized &= clusters.size() <= Search.MAX_SIZED;
            clusters.stream()
                    .sorted(Comparator.comparingDouble(cluster -> -cluster.lengthMm()))
                    .limit(Search.MAX_SIZED)
                    .forEach(cluster -> all.add(new Sighting(cluster, band.ink, null, false)));
        }
        return new Result(
                Stream.concat(flawsOf(all), flawsOf(onFilm).map(Cover::onFilm)).toList(), allSized);
    }

    /** Of a solid pattern that was added. */
    Ground ground(Ink ink) {
        return Objects.requireNonNull(grounds.get(ink));
    }

    /** The shape behind one of the flaws of {@link #result}; absent for any other. */
    @Nullable
    Figure figureOf(Flaw flaw) {
        return figures.get(flaw.bounds());
    }

    private Stream<Flaw> flawsOf(Sightings sightings) {
        List<Sightings.Merged> merged = sightings.merged();
        merged.forEach(one -> figures.put(one.figure().bounds(), one.figure()));
        return merged.stream().map(one -> one.toFlaw(zoneOf(one.figure())));
    }

    private double play() {
        return calibrated ? PLAY : UNCALIBRATED_PLAY;
    }

    /** A line of whole pixels, which the search for blobs then leaves out. */
    private void addLine(Sighting line) {
        underFilm.add(line);
        deadLines.add(line.figure().bounds());
    }

    private void scanSolid(Shot shot, Ink ink) {
        Lattice lattice = Lattice.over(active.grownBy(EdgeProfile.RING_MM), CELL_MM);
        InkGround ground = new InkGround(shot, active, lattice, blurMm, play());
        grounds.put(ink, ground);
        HueMap hues = shot.picture().isGrey()
                ? null
                : new HueMap(
                        shot,
                        active,
                        seen -> colour == null ? ColourModel.plainLab(seen) : colour.lab(ink, seen, false, false),
                        blurMm,
                        play());
        List<Box> dead = List.copyOf(deadLines);
        OuterLines outer = new OuterLines(profile, shot, ink, ground, cover, blurMm);
        Stream.concat(outer.weak().stream(), hues == null ? Stream.empty() : outer.tinted(hues).stream())
                .filter(line -> dead.stream()
                        .noneMatch(box -> box.grownBy(EdgeProfile.RING_MM)
                                .contains(
                                        line.figure().centre().x(),
                                        line.figure().centre().y())))
                .forEach(this::addLine);
        SolidScan.Found found = SolidScan.of(profile, ink, ground, hues, cover, blurMm, calibrated, deadLines);
        found.underFilm().stream()
                .filter(sighting -> sighting.byHue() || !isDustShadow(sighting.figure(), ground))
                .forEach(underFilm::add);
        found.onFilm().forEach(onFilm::add);
        complete &= found.complete();
    }

    /** Without a flat field, dust on the sensor shows as a faint spot that dims the black ink by the same share. */
    private boolean isDustShadow(Figure figure, InkGround ground) {
        double level = ground.level(figure.centre());
        double dimming = 1 - Lightness.luminance(Lightness.of(level) + figure.contrastL()) / level;
        InkGround black = grounds.get(Ink.BLACK);
        if (calibrated
                || black == null
                || figure.kind() != FlawKind.SPOT
                || dimming < 0
                || dimming > MAX_DUST_DIMMING) {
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
