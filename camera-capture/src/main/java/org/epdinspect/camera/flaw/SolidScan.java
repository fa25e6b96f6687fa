package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;
import org.jspecify.annotations.Nullable;

/** The search of one solid pattern, by lightness and by hue, on the film and under it. */
final class SolidScan {
    /** @param complete false if a search was cut short */
    record Found(List<Sighting> underFilm, List<Sighting> onFilm, boolean complete) {}

    /** From this L*, lightness sizes a flaw better than hue does. Raising it costs time. */
    private static final double CLEAR_L = 10;

    /** A blob of hue is the colour of a clear flaw if this share of it lies on that flaw. Lowering it misses a tinted halo. */
    private static final double EXPLAINED_SHARE = 0.8;

    /** How much of a spot dirt may hide where it touches it, in L and in W. Raising it asks for more wipes. */
    private static final double HIDDEN_MM = 0.15;

    private final Profile profile;
    private final Ink ink;
    private final InkGround ground;
    private final @Nullable HueMap hues;
    private final Cover cover;
    private final double blurMm;
    private final boolean calibrated;
    private final List<Box> deadLines;
    private final List<Sighting> underFilm = new ArrayList<>();
    private final List<Sighting> onFilm = new ArrayList<>();
    private boolean complete = true;

    private SolidScan(
            Profile profile,
            Ink ink,
            InkGround ground,
            @Nullable HueMap hues,
            Cover cover,
            double blurMm,
            boolean calibrated,
            List<Box> deadLines) {
        this.profile = profile;
        this.ink = ink;
        this.ground = ground;
        this.hues = hues;
        this.cover = cover;
        this.blurMm = blurMm;
        this.calibrated = calibrated;
        this.deadLines = deadLines;
    }

    /**
     * @param hues absent where only lightness is measured
     * @param deadLines are known already, and are left out
     */
    static Found of(
            Profile profile,
            Ink ink,
            InkGround ground,
            @Nullable HueMap hues,
            Cover cover,
            double blurMm,
            boolean calibrated,
            List<Box> deadLines) {
        SolidScan scan = new SolidScan(profile, ink, ground, hues, cover, blurMm, calibrated, deadLines);
        scan.onAndUnderFilm(ground.deviations(), ground.lattice(), scan::byLightness);
        if (hues != null) {
            scan.onAndUnderFilm(
                    hues.deviations(), hues.lattice(), (deviations, unseen) -> scan.byHue(hues, deviations, unseen));
        }
        return new Found(scan.underFilm, scan.onFilm, scan.complete);
    }

    private void onAndUnderFilm(Grid deviations, Lattice lattice, BiFunction<Grid, Cover, List<Sighting>> search) {
        CoveredMap map = new CoveredMap(deviations, lattice, cover);
        Grid open = map.underFilm();
        deadLines.forEach(line -> ZoneAScan.blank(open, lattice, line.grownBy(EdgeProfile.RING_MM)));
        if (map.hasCover()) {
            for (Sighting mark : search.apply(map.onFilm(), Cover.NONE)) {
                onFilm.add(mark.with(cover.asWideAsItShines(mark.figure())));
            }
        }
        for (Sighting sighting : search.apply(open, cover)) {
            Figure figure = sighting.figure();

            underFilm.add(sighting);
            if (map.hasCover() && figure.kind() == FlawKind.SPOT && cover.touches(figure)) {
                onFilm.add(sighting.with(figure.resized(figure.lengthMm() + HIDDEN_MM, figure.widthMm() + HIDDEN_MM)));
            }
        }
    }

    private List<Sighting> byLightness(Grid deviations, Cover unseen) {
        List<Blob> blobs = new BlobFinder(
                        deviations, ground.lattice(), ground.typicalLevel(), profile.minContrastL(), calibrated)
                .blobs();
        Search search =
                new Sizer(profile.geometry(), unseen.around(ground), blurMm).sizeAll(blobs, profile.minContrastL());
        complete &= search.complete();
        return search.figures().stream()
                .map(figure -> new Sighting(figure, ink, contrastE(figure), false))
                .toList();
    }

    /** Blur takes some of a small flaw's colour, so this errs on the low side. */
    private @Nullable Double contrastE(Figure figure) {
        if (hues == null) {
            return null;
        }
        Lab own = hues.lab(hues.meanAt(List.of(figure.anchor())));
        Lab around = hues.lab(hues.around(figure.bounds()));
        return Math.hypot(figure.contrastL(), Math.hypot(own.a() - around.a(), own.b() - around.b()));
    }

    private List<Sighting> byHue(HueMap map, Grid deviations, Cover unseen) {
        // A flaw with less than this has enough lightness to be found by that, or does not count.
        double minAb =
                Math.sqrt(Math.max(1, Math.pow(HueMap.minContrastE(profile), 2) - Math.pow(profile.minContrastL(), 2)));
        List<Figure> clear = Stream.concat(underFilm.stream(), onFilm.stream())
                .filter(sighting -> !sighting.byHue() && sighting.clarity() >= CLEAR_L)
                .map(Sighting::figure)
                .toList();
        List<Blob> blobs = new BlobFinder(map.lattice(), deviations, minAb, calibrated)
                .blobs().stream()
                        .filter(blob -> !isExplained(blob, clear, Math.max(2 * map.blurMm(), HueMap.CELL_MM)))
                        .toList();
        complete &= blobs.size() <= Search.MAX_SIZED;
        List<Sighting> found = new ArrayList<>();
        for (Blob blob : Search.gravest(blobs)) {
            Stain stain = new Stain(map, deviations, blob, unseen);
            Search search = stain.search(HueMap.minContrastE(profile));
            complete &= search.complete();
            search.figures().forEach(figure -> found.add(stain.sighting(figure, ink)));
        }
        return found;
    }

    private static boolean isExplained(Blob blob, List<Figure> figures, double reachMm) {
        long near = blob.places().stream()
                .filter(mm -> figures.stream()
                        .anyMatch(figure -> figure.isNear(mm, reachMm) && figure.distanceMm(mm) < reachMm))
                .count();
        return near >= EXPLAINED_SHARE * blob.cells().size();
    }
}
