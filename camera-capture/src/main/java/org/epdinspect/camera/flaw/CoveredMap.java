package org.epdinspect.camera.flaw;

import java.util.BitSet;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.numeric.Grid;

/** A map of deviations, parted into what lies under a {@link Cover} and what does not. */
final class CoveredMap {
    /** A flaw is followed this far under a cover. Raising it may join two flaws that dirt lies between. */
    private static final double MAX_BRIDGE_MM = 0.8;

    /** Near dirt, up to this share of its contrast is the lens's haze. Raising it hides a faint flaw beside dirt. */
    private static final float HAZE_SHARE = 0.1f;

    private static final double HAZE_MM = 0.35;

    private final Grid deviations;
    private final Lattice lattice;
    private final BitSet covered;

    CoveredMap(Grid deviations, Lattice lattice, Cover cover) {
        this.deviations = deviations;
        this.lattice = lattice;
        this.covered = cover.cellsOf(lattice);
    }

    boolean hasCover() {
        return !covered.isEmpty();
    }

    /** Zero where nothing lies on the film. */
    Grid onFilm() {
        Grid part = new Grid(lattice.width(), lattice.height());
        covered.stream().forEach(cell -> part.values()[cell] = deviations.values()[cell]);
        return part;
    }

    /** Covered cells take what lies to both sides of them, so that a flaw stays whole where dirt crosses it. */
    Grid underFilm() {
        Grid part = new Grid(lattice.width(), lattice.height());
        float[] values = part.values();
        System.arraycopy(deviations.values(), 0, values, 0, values.length);
        covered.stream().forEach(cell -> takeOffHaze(values, cell));
        int[] steps = {1, lattice.width(), lattice.width() - 1, lattice.width() + 1};
        covered.stream().forEach(cell -> {
            values[cell] = 0;
            for (int step : steps) {
                float ahead = beyond(values, cell, step);
                float behind = beyond(values, cell, -step);
                float both = ahead * behind <= 0 ? 0 : Math.abs(ahead) < Math.abs(behind) ? ahead : behind;
                values[cell] = Math.abs(both) > Math.abs(values[cell]) ? both : values[cell];
            }
        });
        return part;
    }

    private void takeOffHaze(float[] values, int cell) {
        float[] seen = deviations.values();
        float haze = HAZE_SHARE * seen[cell];
        int reach = (int) Math.ceil(HAZE_MM / lattice.stepXMm());
        int column = cell % lattice.width();
        int row = cell / lattice.width();
        for (int y = Math.max(0, row - reach); y <= Math.min(lattice.height() - 1, row + reach); y++) {
            int last = y * lattice.width() + Math.min(lattice.width() - 1, column + reach);
            for (int at = y * lattice.width() + Math.max(0, column - reach); at <= last; at++) {
                float rest = seen[at] - haze;
                if (haze > 0 && seen[at] > 0 && rest < values[at]) {
                    values[at] = rest > 0 ? rest : 0;
                } else if (haze < 0 && seen[at] < 0 && rest > values[at]) {
                    values[at] = rest < 0 ? rest : 0;
                }
            }
        }
    }

    private float beyond(float[] values, int from, int step) {
        int reach = (int) (MAX_BRIDGE_MM / lattice.stepXMm());
        for (int i = 1, at = from + step; i <= reach && at >= 0 && at < values.length; i++, at += step) {
            if (!covered.get(at)) {
                return values[at];
            }
        }
        return 0;
    }
}
