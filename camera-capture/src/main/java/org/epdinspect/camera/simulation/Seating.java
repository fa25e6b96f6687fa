package org.epdinspect.camera.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.TestPattern;
import org.jspecify.annotations.Nullable;

/** One module as it lies in one rig's nest. Thread-safe. Nothing is rendered until the first picture. */
public final class Seating {
    private static final int PICTURES_BEFORE_PULLED_OUT = 2;

    private final Rig rig;
    private final SimulatedModule module;
    private final Mishap mishap;
    private final Projection projection;
    private final Optional<Glare> glare;
    private final Optional<Shadow> shadow;
    private final double lamp;
    private final long noiseSeed;
    private @Nullable ModuleRenderer renderer;

    Seating(Rig rig, SimulatedModule module, long seed, Mishap mishap) {
        this.rig = rig;
        this.module = module;
        this.mishap = mishap;
        Dice dice = new Dice("seating", seed + module.grainSeed());
        this.noiseSeed = dice.seed();
        this.projection = place(dice);
        this.lamp = (1 + 2 * rig.lighting().flicker() * dice.gaussian()) * lampFactor(dice);
        Box active = module.profile().geometry().activeArea();
        this.glare = mishap == Mishap.GLARE ? Optional.of(Glare.on(active, dice)) : Optional.empty();
        this.shadow = mishap == Mishap.SHADOW ? Optional.of(Shadow.on(active, dice)) : Optional.empty();
    }

    /** The picture depends only on the arguments. {@code shot} counts this seating's pictures from 0. */
    public Photo photograph(Glass glass, int shot) {
        return expose(glass, shot).photo(noiseSeed + shot);
    }

    /** The pictures of a whole cycle, in its order, of a module that was stored white and is driven without fault. */
    public Map<TestPattern, Photo> captureSet() {
        Map<TestPattern, Photo> photos = new LinkedHashMap<>();
        module.cycle().forEach((pattern, glass) -> photos.put(pattern, photograph(glass, photos.size())));
        return photos;
    }

    /** The black pattern of {@link #captureSet} under the side light alone. */
    public Photo sidePhoto() {
        Glass black = Objects.requireNonNull(module.cycle().get(TestPattern.BLACK));
        return rig.sideLighting().on(expose(black, 0), false, this).photo(noiseSeed - 1);
    }

    synchronized Exposure expose(Glass glass, int shot) {
        if (mishap == Mishap.EMPTY_NEST || (mishap == Mishap.PULLED_OUT && shot >= PICTURES_BEFORE_PULLED_OUT)) {
            return rig.emptyNestExposure();
        }
        if (renderer == null) {
            renderer = new ModuleRenderer(rig, module, projection, glare);
        }
        Mosaic lit = renderer.render(glass);
        return new Exposure(
                rig, shadow.map(over -> over.fallOn(lit, projection)).orElse(lit), lamp);
    }

    /** Where the module truly lies in its pictures, to about 0.02 mm. */
    public Pose pose() {
        return projection.pose(module.profile().geometry().outline());
    }

    SimulatedModule module() {
        return module;
    }

    Projection projection() {
        return projection;
    }

    private Projection place(Dice dice) {
        Box outline = module.profile().geometry().outline();
        double angle = rig.nestAngle() + Math.toRadians(dice.within(2));
        double x = outline.xMm() + outline.widthMm() / 2 + dice.within(1.2);
        double y = outline.yMm() + outline.heightMm() / 2 + dice.within(1.2);
        Lens lens = rig.lens();
        switch (mishap) {
            case DEFOCUS -> lens = lens.blurredBy(dice.between(0.14, 0.25));
            case MOVED_CAMERA -> {
                lens = lens.knocked(dice.between(1.04, 1.08), dice.sign() * 0.02);
                angle += Math.toRadians(dice.sign() * 3);
            }
            case OUT_OF_VIEW -> {
                boolean sideways = Math.abs(Math.sin(rig.nestAngle())) > 0.5;
                y = (sideways ? lens.width() : lens.height()) * lens.mmPerPixel() / 2 + dice.between(5, 12);
            }
            default -> {}
        }
        return new Projection(lens, angle, new Point(x, y));
    }

    private double lampFactor(Dice dice) {
        return switch (mishap) {
            case CLIPPING -> dice.between(4, 5) / rig.lighting().exposure();
            case LAMP_DRIFT -> dice.between(0.70, 0.88);
            default -> 1;
        };
    }
}
