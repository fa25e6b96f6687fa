package org.epdinspect.camera.simulation;

import java.util.Optional;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.measurement.Lab;

/**
 * Renders one seated module in the order that light meets it: parts, ink, flaws, grain, glare, lens. All but the
 * active area is rendered once. Not thread-safe.
 */
final class ModuleRenderer {
    private static final float GRAIN_CELL_MM = 0.05f;

    private final SimulatedModule module;
    private final Geometry geometry;
    private final Optional<Glare> glare;
    private final Lab nest;
    private final Region grainRegion;
    private final float[] grain;
    private final Canvas unpainted;
    private final Canvas active;
    private final Mosaic surroundings;

    ModuleRenderer(Rig rig, SimulatedModule module, Projection projection, Optional<Glare> glare) {
        this.module = module;
        this.geometry = module.profile().geometry();
        this.glare = glare;
        this.nest = rig.nest().colour();
        Canvas whole = new Canvas(
                projection,
                projection.around(module.body().extent()),
                rig.sensor().leak());
        rig.nest().paint(whole);
        module.body().paint(whole);
        grainRegion = projection.around(geometry.outline()).within(whole.region());
        grain = grain(projection);
        unpainted = whole.copyOf(projection.around(geometry.activeArea().grownBy(geometry.pitchXMm())));
        active = unpainted.copyOf(unpainted.region());
        surroundings = rig.emptyNestExposure().mosaic().copy();
        finish(whole, module.show(module.cycle().values().iterator().next()), surroundings);
    }

    Mosaic render(Glass glass) {
        InkLayer ink = module.show(glass);
        active.restoreFrom(unpainted);
        ink.paint(active, module.body().ring);
        Mosaic mosaic = surroundings.copy();
        finish(active, ink, mosaic);
        return mosaic;
    }

    private void finish(Canvas canvas, InkLayer ink, Mosaic mosaic) {
        for (Mark mark : module.marks()) {
            canvas.mark(mark.shape(), place -> mark.look().over(ink.at(place), nest));
        }
        applyGrain(canvas);
        module.body().paintTape(canvas);
        glare.ifPresent(reflection -> reflection.paint(canvas));
        mosaic.expose(canvas);
    }

    /** A factor for each pixel. It is looked up by module coordinates, so it moves with the module. */
    private float[] grain(Projection projection) {
        Dice dice = new Dice("grain", module.grainSeed());
        float offsetX = dice.count(Textures.SIDE, 2 * Textures.SIDE);
        float offsetY = dice.count(Textures.SIDE, 2 * Textures.SIDE);
        float depth = (float) module.body().build.grain();
        Box glass = geometry.outline();
        float[] factors = new float[grainRegion.area()];
        float[] x = new float[grainRegion.width()];
        float[] y = new float[grainRegion.width()];
        for (int row = 0; row < grainRegion.height(); row++) {
            projection.row(grainRegion.top() + row, grainRegion.left(), x, y);
            for (int i = 0; i < x.length; i++) {
                factors[row * x.length + i] = glass.contains(x[i], y[i])
                        ? 1 + depth * Textures.grainAt(offsetX + x[i] / GRAIN_CELL_MM, offsetY + y[i] / GRAIN_CELL_MM)
                        : 1;
            }
        }
        return factors;
    }

    private void applyGrain(Canvas canvas) {
        Region both = grainRegion.within(canvas.region());
        float[] rgb = canvas.rgb();
        for (int y = both.top(); y < both.bottom(); y++) {
            int from = grainRegion.index(both.left(), y);
            int to = 3 * canvas.region().index(both.left(), y);
            for (int end = from + both.width(); from < end; from++) {
                float factor = grain[from];
                rgb[to++] *= factor;
                rgb[to++] *= factor;
                rgb[to++] *= factor;
            }
        }
    }
}
