package org.epdinspect.camera.flaw;

import java.util.DoubleSummaryStatistics;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;

/** Zone B as the reference has it, with each plain surface as bright as this module has it. */
final class BorderGround implements Ground {
    /** The reflectances that sound glass may have at one place. Both are NaN where that is not known. */
    record Range(double least, double most) {
        /** How far a value lies above the range, or below it if negative. */
        double beyond(double value) {
            return value > most ? value - most : value < least ? value - least : 0;
        }

        double beyondL(double value) {
            return Lightness.of(value) - Lightness.of(value - beyond(value));
        }
    }

    private static final int SEAL = 1;

    private final BorderLook look;
    private final Box active;
    private final Shot shot;
    private final Lattice lattice;
    private final float[] surfaces;
    private final double sealLevel;

    /** By surface number, this module's level as a multiple of the reference's. Number 0 has the seal's. */
    private final float[] gains;

    /** The least and the most gain of all surfaces, for the parts of the ledge that belong to none. */
    private final Range ledgeGains;

    BorderGround(BorderLook look, Box active, Shot shot) {
        this.look = look;
        this.active = active;
        this.shot = shot;
        this.lattice = look.map().lattice();
        this.surfaces = look.map().surfaces().values();
        float[] levels = look.map().levels(shot::luma);
        float[] ofReference = look.map().levels(look::seen);
        this.sealLevel = levels[SEAL];
        this.gains = new float[levels.length];
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        for (int surface = 0; surface < gains.length; surface++) {
            float gain = levels[Math.max(SEAL, surface)] / ofReference[Math.max(SEAL, surface)];
            gains[surface] = Float.isNaN(gain) ? 1 : gain;
            all.accept(gains[surface]);
        }
        this.ledgeGains = new Range(all.getMin(), all.getMax());
    }

    BorderLook look() {
        return look;
    }

    Shot shot() {
        return shot;
    }

    double sealLevel() {
        return sealLevel;
    }

    /** Beyond the last row, where the glue, the chip, the pad and the tab are. */
    boolean isOnLedge(Point mm) {
        return mm.y() > active.heightMm();
    }

    boolean isPlain(Point mm) {
        return surface(mm) > 0;
    }

    private int surface(Point mm) {
        return (int) surfaces[lattice.cell(mm)];
    }

    /** Anywhere on the glass; NaN where the reference's tab or cable lay. */
    double expected(Point mm) {
        return gains[surface(mm)] * look.level(look.cell(mm));
    }

    /** The same with the reference's fine marks and grain. */
    double onReference(Point mm) {
        return gains[surface(mm)] * look.seen(mm);
    }

    Range range(Point mm) {
        int cell = look.cell(mm);
        return isOnLedge(mm)
                ? new Range(ledgeGains.least * look.least(cell), ledgeGains.most * look.most(cell))
                : new Range(gains[SEAL] * look.least(cell), gains[SEAL] * look.most(cell));
    }

    @Override
    public double level(Point mm) {
        return isPlain(mm) && !Double.isNaN(expected(mm)) ? expected(mm) : sealLevel;
    }

    @Override
    public double deviation(Point mm, double tolerated) {
        return isPlain(mm) ? shot.luma(mm) - expected(mm) : Double.NaN;
    }

    /** What the reference does not explain, over the map's lattice. Zero off the plain surfaces, and outside a box. */
    Grid deviations(Box within) {
        Grid view = lattice.averageAround(
                active, shot.picture(), shot.pose(), 1 / shot.lamp().luma());
        float[] cells = view.values();
        for (int y = 0, cell = 0; y < lattice.height(); y++) {
            int ofLook = look.cell(new Point(lattice.xMm(0), lattice.yMm(y)));
            for (int x = 0; x < lattice.width(); x++, cell++) {
                float gain = gains[(int) surfaces[cell]];
                boolean inspected = surfaces[cell] > 0 && within.contains(lattice.xMm(x), lattice.yMm(y));
                cells[cell] = inspected ? gain * look.excess(ofLook + x, cells[cell] / gain) : 0;
            }
        }
        return view;
    }
}
