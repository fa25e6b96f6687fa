package org.epdinspect.camera.simulation;

import java.util.List;
import java.util.Locale;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Quantity;

/** The recipe for each kind of module. */
final class Seeder {
    private static final double COUNTED_SPOT_MM = 0.33;

    private final Draft draft;
    private final Sheet sheet;
    private final Dice dice;
    private final Blemishes blemishes;
    private final DriveFaults drive;
    private final GlassDamage glass;
    private final Dirt dirt;
    private final Fittings fittings;

    Seeder(Draft draft, Sheet sheet, Body body) {
        this.draft = draft;
        this.sheet = sheet;
        this.dice = draft.dice;
        this.blemishes = new Blemishes(draft);
        this.dirt = new Dirt(draft);
        this.drive = new DriveFaults(draft);
        this.glass = new GlassDamage(draft, body);
        this.fittings = new Fittings(draft, body);
    }

    void seed(ModuleKind kind) {
        blemishes.film();
        recipe(kind).run();
    }

    private Runnable recipe(ModuleKind kind) {
        return switch (kind) {
            case CLEAN -> () -> draft.note("no flaw");
            case SPECKS -> () -> repeat(dice.count(1, 7), blemishes::speck);
            case COUNTED_SPOTS -> () -> repeat(dice.count(1, 2), blemishes::countedSpot);
            case SPOTS_AT_LIMIT -> () -> repeat(sheet.allowedSpots(COUNTED_SPOT_MM), blemishes::countedSpot);
            case ONE_SPOT_TOO_MANY -> () -> repeat(sheet.allowedSpots(COUNTED_SPOT_MM) + 1, blemishes::countedSpot);
            case BORDERLINE_SPOT -> this::borderlineSpot;
            case DARK_SPOT -> () -> blemishes.largeSpot(blemishes.dark());
            case BRIGHT_SPOT -> () -> blemishes.largeSpot(blemishes.bright());
            case FAINT_SPOT -> () -> blemishes.largeSpot(blemishes.onInk(anyInk(), dice.between(8, 12)));
            case SPOT_ON_ONE_INK -> () -> blemishes.largeSpot(blemishes.onInk(anyInk(), dice.between(15, 30)));
            case TOUCHING_SPOTS -> blemishes::touchingSpots;
            case CLOSE_SPOTS -> blemishes::closeSpots;
            case SPOT_AT_EDGE -> blemishes::spotAtEdge;
            case SPOT_ACROSS_ZONES -> blemishes::spotAcrossZones;
            case ZONE_B_SPOT -> glass::spot;
            case SHORT_LINE -> () -> line("line", dice.between(0.8, 0.92), dice.between(0.145, 0.16), 0);
            case LONG_LINE -> () -> line("line", dice.between(5.5, 12), dice.between(0.15, 0.35), 0);
            case HAIRLINE -> () -> line("hairline", dice.between(1.5, 8), dice.between(0.04, 0.06), 0);
            case BENT_SCRATCH ->
                () -> line("bent scratch", dice.between(3.5, 9), dice.between(0.145, 0.2), dice.between(1, 3));
            case STUCK_PIXELS -> () -> repeat(dice.count(1, 3), () -> drive.stuck(dice.count(1, 2), 1));
            case PIXEL_CLUSTER -> () -> drive.stuck(dice.count(3, 5), dice.count(2, 3));
            case STUCK_RUN -> () -> drive.stuck(dice.count(30, 60), 1);
            case DEAD_ROW -> drive::deadRow;
            case DEAD_COLUMN -> drive::deadColumn;
            case DEAD_EDGE_LINE -> drive::deadEdgeLine;
            case SHORTED_LINES -> drive::shortedLines;
            case FAINT_CLOUD -> () -> cloud(dice.between(0.8, 1.6));
            case CLOUD -> () -> cloud(dice.between(5.5, 8));
            case CRACK -> glass::crack;
            case SMALL_EDGE_CHIP -> () -> glass.edgeChip(dice.between(1, 1.7), dice.between(0.28, 0.4));
            case LARGE_EDGE_CHIP -> () -> glass.edgeChip(dice.between(3.6, 5), dice.between(0.8, 1.4));
            case SMALL_CORNER_CHIP -> () -> glass.cornerChip(dice.between(1.1, 1.5), dice.between(0.7, 1.1));
            case LARGE_CORNER_CHIP -> () -> glass.cornerChip(dice.between(2.8, 3.4), dice.between(2.4, 2.8));
            case ZONE_B_SHORT_LINE -> () -> glass.line(dice.between(1.8, 3.4));
            case ZONE_B_LONG_LINE -> () -> glass.line(dice.between(5, 9));
            case GREY_WHITE -> this::greyWhite;
            case PALE_BLACK -> this::paleBlack;
            case PALE_RED -> draft.profile.inks().contains(Ink.RED) ? this::paleRed : this::paleBlack;
            case GHOSTING -> this::ghosting;
            case SHIFTED_PICTURE -> drive::shifted;
            case MIRRORED_PICTURE -> drive::mirrored;
            case WRONG_PICTURE -> drive::inverted;
            case DEAD -> drive::dead;
            case DEAD_FRAME -> drive::deadFrame;
            case ALTERNATE_ROWS -> drive::alternateRows;
            case NOISE -> drive::noise;
            case TAPE -> fittings::tape;
            case SPOT_UNDER_TAPE -> () -> fittings.spotAtTape(1);
            case SPOT_ACROSS_TAPE_EDGE -> () -> fittings.spotAtTape(0);
            case LINE_ACROSS_TAPE_EDGE -> fittings::lineAcrossTapeEdge;
            case GLUE_GLINTS -> fittings::glints;
            case LEDGE_CRACK -> fittings::ledgeCrack;
            case WRONG_OUTLINE -> fittings::wrongOutline;
            case SMALL_BULGE -> () -> fittings.bulge(dice.between(1, 2.4), dice.between(0.2, 0.23));
            case LARGE_BULGE -> () -> fittings.bulge(dice.between(2, 5), dice.between(0.42, 0.7));
            case NO_PULL_TAB -> fittings::noTab;
            case NO_FLEX_CABLE -> fittings::noCable;
            case COLOUR_STAIN -> () -> stain(Mark.Look.tint(Ink.WHITE, pinkOrYellow(dice.between(14, 22))));
            case GREY_IN_RED -> this::greyInRed;
            case COLOUR_CLOUD -> this::colourCloud;
            case WEAK_EDGE_LINE -> blemishes::weakEdgeLine;
            case SPOT_AMONG_SMUDGES ->
                () -> {
                    blemishes.spot(0.6, 0.6, Mark.Look.onInk(Ink.WHITE, -8));
                    blemishes.smudges(170);
                };
            case FINE_DUST -> () -> dirt.fineDust(dice.count(10, 25));
            case FIBRE -> () -> dirt.fibre(draft.freePlace(1.5));
            case FILM_SCRATCH -> dirt::scratch;
            case COARSE_DUST -> () -> dirt.coarse(true);
            case STUCK_DIRT -> () -> dirt.coarse(false);
            case FIBRE_OVER_SPOT -> dirt::fibreOverSpot;
        };
    }

    private static void repeat(int times, Runnable flaw) {
        for (int i = 0; i < times; i++) {
            flaw.run();
        }
    }

    private Ink anyInk() {
        return dice.oneOf(draft.profile.inks());
    }

    private void borderlineSpot() {
        double diameter = sheet.largestSpotMm() + dice.within(0.01);
        blemishes.spot(diameter, diameter, blemishes.darkOrBright());
    }

    private void line(String name, double lengthMm, double widthMm, double bend) {
        blemishes.line(name, lengthMm, widthMm, bend, blemishes.darkOrBright());
    }

    private void cloud(double deltaL) {
        Ink ink = anyInk();
        Inks.Cloud cloud = new Inks.Cloud(
                ink, draft.freePlace(3), dice.between(3, 5), new Lab(ink == Ink.WHITE ? -deltaL : deltaL, 0, 0));
        draft.inks = draft.inks.withCloud(cloud);
        draft.measurable = deltaL < draft.profile.minContrastL() / 2;
        draft.note(String.format(Locale.ROOT, "cloud of %.1f L* on %s", deltaL, ink.id()));
    }

    private Lab pinkOrYellow(double chroma) {
        double hue = Math.toRadians(dice.chance(0.5) ? dice.between(5, 30) : dice.between(85, 100));
        return new Lab(-dice.between(0, 3), chroma * Math.cos(hue), chroma * Math.sin(hue));
    }

    private void stain(Mark.Look look) {
        double length = dice.between(0.6, 1.4);
        blemishes.spot(length, length * dice.between(0.8, 1), look);
    }

    private void greyInRed() {
        Lab red = draft.inks.colour(Ink.RED);
        double lost = dice.between(0.4, 0.9);
        stain(
                draft.profile.inks().contains(Ink.RED)
                        ? Mark.Look.tint(Ink.RED, new Lab(dice.within(2), -lost * red.a(), -lost * red.b()))
                        : Mark.Look.tint(Ink.WHITE, pinkOrYellow(18)));
    }

    private void colourCloud() {
        double chroma = dice.between(9, 11);
        draft.inks = draft.inks.withCloud(
                new Inks.Cloud(Ink.WHITE, draft.freePlace(3), dice.between(3, 5), pinkOrYellow(chroma)));
        draft.measurable = false;
        draft.note(String.format(Locale.ROOT, "cloud of %.1f in a*b* on white", chroma));
    }

    /** Where the sheet gives no L*, 30 % reflectance is L* 61.7. */
    private void greyWhite() {
        Lab white = draft.inks.colour(Ink.WHITE);
        recolour(
                Ink.WHITE,
                new Lab(sheet.min(Quantity.WHITE_L).orElse(61.7) - dice.between(1.5, 5), white.a(), white.b()));
    }

    /** Where the sheet gives no L*, a contrast of 7 needs about L* 28. */
    private void paleBlack() {
        Lab black = draft.inks.colour(Ink.BLACK);
        recolour(
                Ink.BLACK,
                new Lab(sheet.max(Quantity.BLACK_L).orElse(30.0) + dice.between(1.5, 5), black.a(), black.b()));
    }

    private void paleRed() {
        Lab red = draft.inks.colour(Ink.RED);
        recolour(Ink.RED, new Lab(red.l(), sheet.min(Quantity.RED_A).orElse(36.0) - dice.between(2.5, 6), red.b()));
    }

    private void recolour(Ink ink, Lab colour) {
        draft.inks = draft.inks.withColour(ink, colour);
        draft.note(String.format(Locale.ROOT, "%s of L* %.1f, a* %.1f", ink.id(), colour.l(), colour.a()));
    }

    private void ghosting() {
        Ink ink = dice.oneOf(List.of(Ink.BLACK, Ink.WHITE));
        double deltaL = sheet.max(Quantity.of(ink, "ghosting")).orElse(2.0) + dice.between(0.6, 1.5);
        draft.inks = draft.inks.withGhost(ink, deltaL);
        draft.note(String.format(Locale.ROOT, "ghosting of %.1f L* on %s", deltaL, ink.id()));
    }
}
