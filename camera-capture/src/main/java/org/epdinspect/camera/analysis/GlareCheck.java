package org.epdinspect.camera.analysis;

import org.epdinspect.camera.flaw.Tape;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.camera.numeric.Surface;
import org.epdinspect.rules.display.Box;

/**
 * Tells a reflection from a flaw: it adds the same light to white as to black, which no fault of the ink can, and the
 * ink under it still switches.
 */
final class GlareCheck {
    /** A fainter reflection cannot make a module fail. Higher lets reflections count as uneven display. */
    private static final double MIN_GLARE_L = 2.5;

    /** A smaller glint is a speck on the module, and is judged as one. Higher fails modules for larger glints. */
    private static final double MIN_AREA_MM2 = 3;

    /** Glare on less of the area cannot make a picture read as wrong. Lower blames the lamp for a wrong picture. */
    private static final double MIN_MISLEADING_SHARE = 0.04;

    /** White gains at least this share of the light that black gains. Lower takes pale ink for glare. */
    private static final double MIN_SHARE_ON_WHITE = 0.6;

    /** Under glare, white still reflects this much more than black. Lower takes ink that is stuck for glare. */
    private static final double MIN_SWING = 0.1;

    /** The black ink's own level is this quantile of its cells. Higher misses glare over most of the module. */
    private static final double BLACK_QUANTILE = 0.3;

    private static final double CELL_MM = 0.5;

    private GlareCheck() {}

    /**
     * @param minL the faintest reflection to refuse, where that is more than the usual one
     * @param wrongPicture the module is then placed only roughly, and fails unless glare explains its picture
     */
    static void require(Box active, Shot black, Shot white, double minL, boolean wrongPicture, Tape tape) {
        Lattice lattice = Lattice.over(active.grownBy(-CELL_MM), CELL_MM);
        Grid onBlack = view(black, lattice);
        Samples levels = new Samples();
        for (float value : onBlack.values()) {
            levels.add(value);
        }
        double level = levels.quantile(BLACK_QUANTILE);
        double least = Lightness.luminance(Lightness.of(level) + Math.max(minL, MIN_GLARE_L));
        Grid onWhite = view(white, lattice);
        Grid plainWhite = Surface.through(
                Grid.of(
                        lattice.width(),
                        lattice.height(),
                        (x, y) -> onBlack.at(x, y) > least ? Double.NaN : onWhite.at(x, y)),
                1);
        Samples shares = new Samples();
        Point sum = new Point(0, 0);
        for (int cell = 0; cell < lattice.size(); cell++) {
            Point mm = lattice.centre(cell);
            // Air under the tape adds light just as a reflection does.
            if (onBlack.values()[cell] > least && !tape.covers(mm)) {
                boolean blown = white.picture().clipping().isBlown(white.pose().toPixel(mm));
                double added = onWhite.values()[cell] - plainWhite.values()[cell];
                boolean switches = onWhite.values()[cell] - onBlack.values()[cell] > MIN_SWING;
                shares.add(blown ? 1 : switches ? added / (onBlack.values()[cell] - level) : 0);
                sum = sum.plus(mm);
            }
        }
        double leastCells = wrongPicture ? MIN_MISLEADING_SHARE * lattice.size() : MIN_AREA_MM2 / (CELL_MM * CELL_MM);
        if (shares.size() >= leastCells && shares.median() >= MIN_SHARE_ON_WHITE) {
            throw Faults.glare(sum.x() / shares.size(), sum.y() / shares.size());
        }
    }

    private static Grid view(Shot shot, Lattice lattice) {
        return Grid.of(
                lattice.width(),
                lattice.height(),
                (x, y) -> shot.colour(new Point(lattice.xMm(x), lattice.yMm(y))).luma());
    }
}
