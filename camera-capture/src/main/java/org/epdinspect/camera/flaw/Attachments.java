package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;

/** The pull tab and the flex cable of one module, found where they cross the edge of the glass. */
final class Attachments {
    /** A stretch of one side that something crosses, in millimetres along that side of the outline. */
    record Span(Side side, double fromMm, double toMm) {
        double widthMm() {
            return toMm - fromMm;
        }

        double middleMm() {
            return (fromMm + toMm) / 2;
        }
    }

    /** What lies at a place. A grey picture can only tell that something is darker than the glass. */
    private enum Material {
        NONE,
        RED,
        AMBER,
        GREEN_OR_BLUE,
        DARK
    }

    /** From this spread of L* between the channels, a place is coloured. Higher misses pale tabs. */
    private static final double MIN_CHROMA_L = 13;

    /** A place this close to the nest's colour, in L* of the channels, is nest. Higher misses a tab of that colour. */
    private static final double NEST_PLAY_L = 12;

    /** Amber has at least this much yellow for its red. Higher takes the flex cable for a tab. */
    private static final double AMBER_YELLOW_SHARE = 0.4;

    /** In a grey picture, tab and cable reflect less than this. Higher takes a dull seal for one. */
    private static final double MAX_DARK_REFLECTANCE = 0.19;

    /** Tabs are 5 to 11 mm wide. A wider range takes stains or clamps for one. */
    private static final double MIN_TAB_MM = 3.5;

    private static final double MAX_TAB_MM = 13;

    /** A tab on a long side lies within this of the active area's last row. Higher looks further up. */
    private static final double TAB_REACH_MM = 14;

    /** The flex cable crosses its side within this of the middle. Higher takes an amber tab for the cable. */
    private static final double FLEX_PLAY_MM = 3;

    /** A glint or a printed mark up to this wide does not split a span. Higher joins the tab to the cable. */
    private static final double MAX_GAP_MM = 0.25;

    private static final double STEP_MM = 0.1;
    private static final double OUTSIDE_MM = 0.8;
    private static final double FAR_OUTSIDE_MM = 2.2;
    private static final double INSIDE_MM = 0.5;
    private static final double OVERHANG_MM = 4;

    private final Shot shot;
    private final Box glass;
    private final double tabFromMm;
    private final Rgb nest;
    private final List<Span> tabs = new ArrayList<>();
    private boolean flex;

    Attachments(Geometry geometry, Shot shot) {
        this.shot = shot;
        this.glass = geometry.outline();
        this.tabFromMm = geometry.activeArea().heightMm() - TAB_REACH_MM;
        this.nest = nestColour();
        scan(Side.BOTTOM, -OVERHANG_MM);
        scan(Side.LEFT, tabFromMm - glass.yMm());
        scan(Side.RIGHT, tabFromMm - glass.yMm());
    }

    /** All that could be the pull tab; a tab at a corner crosses two sides. */
    List<Span> tabs() {
        return tabs;
    }

    boolean hasFlex() {
        return flex;
    }

    /** Whether tab or cable lies here. Never true in a grey picture, where a chip would look the same. */
    boolean cover(Point mm) {
        return mm.y() > tabFromMm && byColour(mm) != Material.NONE;
    }

    private void scan(Side side, double fromMm) {
        Material running = Material.NONE;
        double first = fromMm;
        double last = fromMm;
        for (double mm = fromMm; mm < side.lengthMm(glass) + OVERHANG_MM; mm += STEP_MM) {
            Material here = material(side, mm);
            if (here == running) {
                last = mm;
            } else if (running == Material.NONE || mm - last > MAX_GAP_MM) {
                add(running, new Span(side, first - STEP_MM / 2, last + STEP_MM / 2));
                running = here;
                first = mm;
                last = mm;
            }
        }
        add(running, new Span(side, first, last));
    }

    private void add(Material material, Span span) {
        if (material == Material.NONE || span.widthMm() < MIN_TAB_MM) {
            return;
        }
        double middleMm = glass.widthMm() / 2;
        boolean central = span.side == Side.BOTTOM
                && span.fromMm < middleMm + FLEX_PLAY_MM
                && span.toMm > middleMm - FLEX_PLAY_MM;
        if (central && (material == Material.AMBER || material == Material.DARK)) {
            flex = true;
        } else if (span.widthMm() <= MAX_TAB_MM) {
            tabs.add(span);
        }
    }

    private Material material(Side side, double alongMm) {
        Point inside = side.at(glass, alongMm, INSIDE_MM);
        if (shot.picture().isGrey()) {
            boolean onGlass = Side.insideMm(glass, inside) > INSIDE_MM / 2;
            return onGlass && shot.luma(inside) < MAX_DARK_REFLECTANCE ? Material.DARK : Material.NONE;
        }
        Material outside = byColour(side.at(glass, alongMm, -OUTSIDE_MM));
        Material near = outside == Material.NONE ? byColour(inside) : outside;
        return near == Material.NONE ? byColour(side.at(glass, alongMm, -FAR_OUTSIDE_MM)) : near;
    }

    private Material byColour(Point mm) {
        Rgb colour = lightnesses(shot.colour(mm));
        double red = colour.red() - colour.green();
        double yellow = colour.green() - colour.blue();
        Rgb fromNest = colour.minus(nest);
        if (red * red + yellow * yellow < MIN_CHROMA_L * MIN_CHROMA_L
                || fromNest.dot(fromNest) < NEST_PLAY_L * NEST_PLAY_L) {
            return Material.NONE;
        }
        return red <= 0 ? Material.GREEN_OR_BLUE : yellow > AMBER_YELLOW_SHARE * red ? Material.AMBER : Material.RED;
    }

    private Rgb nestColour() {
        List<Rgb> beside = new ArrayList<>();
        for (double mm = 1; mm < tabFromMm; mm += 2) {
            beside.add(lightnesses(shot.colour(Side.LEFT.at(glass, mm, -2 * OUTSIDE_MM))));
            beside.add(lightnesses(shot.colour(Side.RIGHT.at(glass, mm, -2 * OUTSIDE_MM))));
        }
        return Rgb.median(beside);
    }

    private static Rgb lightnesses(Rgb colour) {
        return new Rgb(Lightness.of(colour.red()), Lightness.of(colour.green()), Lightness.of(colour.blue()));
    }
}
