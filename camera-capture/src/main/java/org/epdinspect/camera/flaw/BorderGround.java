package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;

/** The plain surfaces of Zone B, where the reference has them and as bright as this module has them. */
final class BorderGround implements Ground {
    private final Shot shot;
    private final Lattice lattice;
    private final float[] surfaces;
    /** By surface number; NaN for 0. */
    private final float[] levels;

    BorderGround(BorderMap map, Shot shot) {
        this.shot = shot;
        this.lattice = map.lattice();
        this.surfaces = map.surfaces().values();
        List<Samples> samples = new ArrayList<>(List.of(new Samples(), new Samples()));
        for (int cell = 0; cell < surfaces.length; cell += 23) {
            while (samples.size() <= surfaces[cell]) {
                samples.add(new Samples());
            }
            if (surfaces[cell] > 0) {
                samples.get((int) surfaces[cell]).add(shot.luma(lattice.centre(cell)));
            }
        }
        levels = new float[samples.size()];
        for (int surface = 0; surface < levels.length; surface++) {
            levels[surface] = (float) samples.get(surface).median();
        }
    }

    Shot shot() {
        return shot;
    }

    double sealLevel() {
        return levels[1];
    }

    /** NaN off the plain surfaces. */
    double surfaceLevel(Point mm) {
        return levelOf(lattice.cell(mm));
    }

    @Override
    public double level(Point mm) {
        return Double.isNaN(surfaceLevel(mm)) ? sealLevel() : surfaceLevel(mm);
    }

    @Override
    public double deviation(Point mm, double tolerated) {
        return shot.luma(mm) - surfaceLevel(mm);
    }

    /** Zero off the plain surfaces. */
    Grid deviations(Box active) {
        Grid view = lattice.averageAround(
                active, shot.picture(), shot.pose(), 1 / shot.lamp().luma());
        float[] cells = view.values();
        for (int cell = 0; cell < cells.length; cell++) {
            float deviation = cells[cell] - levelOf(cell);
            cells[cell] = Float.isNaN(deviation) ? 0 : deviation;
        }
        return view;
    }

    private float levelOf(int cell) {
        return surfaces[cell] < levels.length ? levels[(int) surfaces[cell]] : Float.NaN;
    }
}
