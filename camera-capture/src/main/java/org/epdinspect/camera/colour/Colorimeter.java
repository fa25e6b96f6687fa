package org.epdinspect.camera.colour;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Bands;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Unevenness;
import org.epdinspect.rules.profile.Profile;

/** The colour readings of one picture. */
public final class Colorimeter {
    /** What one step of an 8-bit colour difference is in a* or b*. No averaging removes it from a plain area. */
    private static final double CHROMA_STEP = 0.65;

    private final Profile profile;
    private final ColourModel model;
    private final Shot shot;
    private final List<Bands.Band> bands;
    private final InkSamples samples;

    public Colorimeter(Profile profile, ColourModel model, Shot shot, List<Flaw> flaws) {
        this.profile = profile;
        this.model = model;
        this.shot = shot;
        this.bands = Bands.of(profile, shot.pattern());
        this.samples = new InkSamples(shot, profile.geometry().activeArea(), flaws);
    }

    /** Of each ink that the pattern holds. */
    public Map<Ink, Lab> colours() {
        Map<Ink, Lab> colours = new EnumMap<>(Ink.class);
        bands.forEach(band -> colours.put(band.ink(), mean(band.ink(), band.box())));
        return colours;
    }

    /** For a solid pattern. A cell that cannot be read makes the whole reading NaN, which is "not measured". */
    public Unevenness unevenness() {
        Bands.Band all = bands.get(0);
        Rgb usual = samples.mean(all.box().grownBy(-InkSamples.CLEARANCE_MM));
        Lab mean = lab(all.ink(), usual);
        Lattice cells = Lattice.over(all.box(), profile.uniformityCellMm());
        double[] offL = new double[cells.size()];
        double[] offAb = new double[cells.size()];
        for (int cell = 0; cell < cells.size(); cell++) {
            Point centre = cells.centre(cell);
            Box box = new Box(
                    centre.x() - cells.stepXMm() / 2,
                    centre.y() - cells.stepYMm() / 2,
                    cells.stepXMm(),
                    cells.stepYMm());
            Lab seen = samples.cleanMean(box)
                    .or(() -> samples.plainest(box, usual))
                    .map(rgb -> lab(all.ink(), rgb))
                    .orElse(mean);
            offL[cell] = Math.abs(seen.l() - mean.l());
            offAb[cell] = Math.hypot(seen.a() - mean.a(), seen.b() - mean.b());
        }
        Point inL = cells.centre(largest(offL));
        Point inAb = cells.centre(largest(offAb));
        return shot.picture().isGrey()
                ? new Unevenness(offL[largest(offL)], inL.x(), inL.y())
                : new Unevenness(offL[largest(offL)], inL.x(), inL.y(), offAb[largest(offAb)], inAb.x(), inAb.y());
    }

    /** The index of the largest value, or of a NaN. */
    private static int largest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = Double.compare(values[i], values[largest]) > 0 ? i : largest;
        }
        return largest;
    }

    /** For the vertical bars, shown after the horizontal ones: the largest difference between an ink's cells. */
    public Map<Ink, Double> ghosting() {
        Map<Ink, Double> ghosting = new EnumMap<>(Ink.class);
        for (Bands.Band now : bands) {
            List<Lab> cells = new ArrayList<>();
            for (Bands.Band before : Bands.of(profile, TestPattern.BARS_H)) {
                Box cell = new Box(
                        now.box().xMm(),
                        before.box().yMm(),
                        now.box().widthMm(),
                        before.box().heightMm());
                cells.add(mean(now.ink(), cell));
            }
            double largest = 0;
            for (Lab a : cells) {
                for (Lab b : cells) {
                    largest = Math.max(largest, bands.size() > 2 ? resolvedDeltaE(a, b) : Math.abs(a.l() - b.l()));
                }
            }
            ghosting.put(now.ink(), largest);
        }
        return ghosting;
    }

    /** Rounding adds to a true difference in quadrature, so it is taken off in the same way. */
    private static double resolvedDeltaE(Lab a, Lab b) {
        double chroma = Math.pow(a.a() - b.a(), 2) + Math.pow(a.b() - b.b(), 2);
        return Math.sqrt(Math.pow(a.l() - b.l(), 2) + Math.max(0, chroma - CHROMA_STEP * CHROMA_STEP));
    }

    private Lab mean(Ink ink, Box box) {
        return lab(ink, samples.mean(box.grownBy(-InkSamples.CLEARANCE_MM)));
    }

    private Lab lab(Ink ink, Rgb seen) {
        return model.lab(ink, seen, bands.size() > 1, shot.picture().isGrey());
    }
}
