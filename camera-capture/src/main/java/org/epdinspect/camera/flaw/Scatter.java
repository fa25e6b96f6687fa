package org.epdinspect.camera.flaw;

import java.util.BitSet;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.locate.Tracker;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.camera.numeric.Surface;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.rules.display.Geometry;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * Finds what shines under the side light. Whatever is flat is dimmer there by one factor, which changes slowly across
 * the view; whatever stands on the film, or is cut into it, is brighter than that.
 */
final class Scatter {
    /** Times what a flat surface would show. Raising it blames faint dirt on the module; lowering it may excuse a bright flaw. */
    private static final double MIN_GAIN = 1.5;

    /** The reflectance on top of that, which is about the black ink's own. Raising it misses fine scratches. */
    private static final double MIN_EXCESS = 0.012;

    /** And this many times the noise, which a weak side light raises. */
    private static final double NOISE_SIGMAS = 6;

    /** Of the brightest cell nearby; less is its blur. Raising it narrows the cover, and leaves dirt's rim as a flaw. */
    private static final double EDGE_SHARE = 0.3;

    private static final int NEARBY_CELLS = 2;
    private static final double BLOCK_MM = 1.2;
    private static final int SAMPLES_PER_SIDE = 4;

    private Scatter() {}

    /** The cells of the lattice that shine. None is on its rim. */
    static BitSet of(Geometry geometry, Lattice lattice, Shot black, Exposure side) {
        Tracker.Track track = new Tracker(geometry, black.picture(), black.pose()).follow(side, black.pose());
        // Edges glint under a low lamp, and may hide the landmarks. Nothing moved between the two pictures then.
        Pose pose = track.isHeld() ? track.pose() : black.pose();
        Grid main =
                lattice.average(black.picture(), black.pose(), 1 / black.lamp().luma());
        Grid excess = lattice.average(side, pose, 1 / black.lamp().luma());
        relight(excess, lattice, shares(geometry, lattice, main, excess));
        float[] flat = main.values();
        float[] values = excess.values();
        Samples noise = new Samples();
        for (int at = 0; at < values.length; at++) {
            values[at] -= flat[at];
            if (at % 97 == 0) {
                noise.add(values[at]);
            }
        }
        double least = Math.max(0, noise.median()) + Math.max(MIN_EXCESS, NOISE_SIGMAS * noise.spread());
        BitSet shining = new BitSet();
        for (int y = NEARBY_CELLS; y < lattice.height() - NEARBY_CELLS; y++) {
            for (int x = NEARBY_CELLS, at = y * lattice.width() + x; x < lattice.width() - NEARBY_CELLS; x++, at++) {
                // An edge that lies a little elsewhere in one picture must not shine, so the brighter side of it
                // counts.
                if (values[at] > least + (MIN_GAIN - 1) * flat[at]
                        && values[at] + flat[at] > least + MIN_GAIN * brightest(main, x, y, 1)
                        && values[at] > EDGE_SHARE * brightest(excess, x, y, NEARBY_CELLS)) {
                    shining.set(at);
                }
            }
        }
        return shining;
    }

    /** The logarithm of the side light's share, in blocks. It is read around the active area, which is far brighter than the black ink. */
    private static Grid shares(Geometry geometry, Lattice lattice, Grid main, Grid side) {
        Lattice blocks = Lattice.over(lattice.box(), BLOCK_MM);
        Samples ratios = new Samples();
        return Surface.through(
                Grid.of(blocks.width(), blocks.height(), (x, y) -> {
                    if (geometry.activeArea().contains(blocks.xMm(x), blocks.yMm(y))) {
                        return Double.NaN;
                    }
                    ratios.clear();
                    for (int i = 0; i < SAMPLES_PER_SIDE; i++) {
                        for (int j = 0; j < SAMPLES_PER_SIDE; j++) {
                            int cell = lattice.cell(new Point(
                                    blocks.xMm(x + (i + 0.5) / SAMPLES_PER_SIDE - 0.5),
                                    blocks.yMm(y + (j + 0.5) / SAMPLES_PER_SIDE - 0.5)));
                            ratios.add(side.values()[cell] / main.values()[cell]);
                        }
                    }
                    return Math.log(ratios.median());
                }),
                2);
    }

    /** Divides the picture by the side light's share. */
    private static void relight(Grid side, Lattice lattice, Grid logShares) {
        try (Mats mats = new Mats()) {
            Mat gains = mats.create();
            Grid coarse = Grid.of(logShares.width(), logShares.height(), (x, y) -> Math.exp(-logShares.at(x, y)));
            Imgproc.resize(coarse.toMat(mats), gains, new Size(lattice.width(), lattice.height()));
            Core.multiply(side.toMat(mats), gains, gains);
            gains.get(0, 0, side.values());
        }
    }

    private static float brightest(Grid grid, int x, int y, int reach) {
        float most = -Float.MAX_VALUE;
        for (int down = -reach; down <= reach; down++) {
            for (int across = -reach; across <= reach; across++) {
                most = Math.max(most, grid.at(x + across, y + down));
            }
        }
        return most;
    }
}
