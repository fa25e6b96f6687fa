package org.epdinspect.camera.simulation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;

/**
 * Makes simulated modules of one model and one build: they share the border ring, seal and glue, so one of them can be
 * the reference for the others. The same seeds give the same module. Immutable and thread-safe.
 */
public final class Batch {
    private static final List<ModuleKind> KINDS = List.of(ModuleKind.values());

    /** Rejects as a line sees them: mostly spots and lines, seldom a wrong picture. */
    private static final List<ModuleKind> COMMON_REJECTS = List.of(
            ModuleKind.DARK_SPOT,
            ModuleKind.DARK_SPOT,
            ModuleKind.BRIGHT_SPOT,
            ModuleKind.BRIGHT_SPOT,
            ModuleKind.ONE_SPOT_TOO_MANY,
            ModuleKind.PIXEL_CLUSTER,
            ModuleKind.DEAD_COLUMN,
            ModuleKind.DEAD_ROW,
            ModuleKind.LONG_LINE,
            ModuleKind.HAIRLINE,
            ModuleKind.GHOSTING,
            ModuleKind.CRACK);

    private final Profile profile;
    private final Sheet sheet;
    private final Map<Ink, Lab> nominal;
    private final Build build;

    private Batch(Profile profile, Build build) {
        this.profile = profile;
        this.sheet = new Sheet(profile);
        this.nominal = sheet.nominalColours();
        this.build = build;
    }

    /** With a white border ring, ideal edges and a red tab, whose tape shows only on the kinds that name it. */
    public static Batch standard(Profile profile) {
        return new Batch(profile, Build.STANDARD);
    }

    /**
     * With a ring of any of its inks, a seal 0 to 7 L* darker than white, and finer or coarser grain. Most have the edges
     * of real modules and a tab with tape; a third have a green or blue tab on a long side, with yellowish, creased tape.
     */
    public static Batch seeded(Profile profile, long seed) {
        return new Batch(profile, Build.seeded(profile.inks(), seed));
    }

    public Profile profile() {
        return profile;
    }

    public SimulatedModule make(ModuleKind kind, long seed) {
        return make(kind, seed, false);
    }

    /** The same module with the fine dust and fibres of a shop floor on its film. */
    public SimulatedModule dusty(ModuleKind kind, long seed) {
        return make(kind, seed, true);
    }

    private SimulatedModule make(ModuleKind kind, long seed, boolean dusty) {
        Dice dice = new Dice(kind.name(), seed);
        Draft draft = new Draft(profile, variedInks(dice), dice);
        Body body = body(draft.inks, dice.seed());
        new Seeder(draft, sheet, body).seed(kind);
        if (dusty) {
            new Dirt(draft).usual();
        }
        return new SimulatedModule(kind, body, draft);
    }

    /** As a line makes them: about nine in ten are good, many of those with a harmless flaw. */
    public SimulatedModule production(long seed) {
        Dice dice = new Dice("production", seed);
        double draw = dice.between(0, 100);
        ModuleKind kind;
        if (draw < 88) {
            kind = draw < 62 ? ModuleKind.CLEAN : draw < 80 ? ModuleKind.SPECKS : ModuleKind.COUNTED_SPOTS;
        } else {
            kind = dice.oneOf(draw < 95 ? COMMON_REJECTS : KINDS);
        }
        return make(kind, seed);
    }

    /** Consecutive numbers go through all kinds in turn. */
    public SimulatedModule evenMix(long number) {
        return make(KINDS.get(Math.floorMod(number, KINDS.size())), number);
    }

    /** A flawless module of exactly the nominal colours, without ghosting, for calibration. */
    public SimulatedModule reference() {
        Inks inks = new Inks(nominal, Map.of(), List.of());
        Draft draft = new Draft(profile, inks, new Dice("reference", 0));
        draft.note("reference module");
        return new SimulatedModule(ModuleKind.CLEAN, body(inks, draft.dice.seed()), draft);
    }

    private Inks variedInks(Dice dice) {
        Map<Ink, Lab> colours = new EnumMap<>(Ink.class);
        Map<Ink, Double> ghosts = new EnumMap<>(Ink.class);
        nominal.forEach((ink, lab) -> {
            colours.put(
                    ink, new Lab(lab.l() + spread(dice, 1), lab.a() + spread(dice, 0.6), lab.b() + spread(dice, 0.8)));
            ghosts.put(ink, dice.between(0.1, 0.5));
        });
        return new Inks(colours, ghosts, List.of());
    }

    /** Bell-shaped, but never beyond the reach, so that a good module stays good. */
    private static double spread(Dice dice, double reach) {
        return dice.within(reach / 2) + dice.within(reach / 2);
    }

    private Body body(Inks inks, long seed) {
        double whiteL = new Inks(nominal, Map.of(), List.of()).colour(Ink.WHITE).l();
        return new Body(profile.geometry(), build, inks.colour(build.ringInk()), whiteL, seed);
    }
}
