package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;

/** Walks along one side of the glass, and measures how far in from its straight edge the sound glass begins. */
final class GlassEdge {
    /** A stretch where glass is missing. */
    record Bite(Side side, double fromMm, double toMm, double depthMm, double contrastL) {
        double lengthMm() {
            return toMm - fromMm;
        }

        /** Grain makes short faint bites, and a surface that differs a little from the reference's makes endless ones. */
        boolean isChip() {
            boolean faint = !(Math.abs(contrastL) >= FAINT_L);
            return faint
                    ? lengthMm() >= MIN_FAINT_LENGTH_MM && depthMm < MAX_DEPTH_MM - OUTSIDE_MM
                    : lengthMm() >= MIN_LENGTH_MM;
        }
    }

    private static final double STATION_MM = 0.1;
    private static final double STEP_MM = 0.04;
    private static final double OUTSIDE_MM = 0.36;
    private static final double SURFACE_MM = 0.55;
    private static final double MAX_DEPTH_MM = 4;
    private static final double MIN_DEPTH_MM = 0.15;
    private static final double MIN_LENGTH_MM = 0.35;
    private static final double MIN_FAINT_LENGTH_MM = 0.75;
    private static final double FAINT_L = 8;
    private static final double FOOT_MM = 0.04;
    private static final int SOUND_STEPS = 4;
    /** The pull tab is placed by hand. */
    private static final double TAB_PLAY_MM = 2.5;

    private final BorderGround ground;
    private final Shot shot;
    private final Box glass;
    private final Side side;
    private final double ledgeFromMm;
    private final double[] depths;

    GlassEdge(BorderGround ground, Box glass, Side side, double ledgeFromMm) {
        this.ground = ground;
        this.shot = ground.shot();
        this.glass = glass;
        this.side = side;
        this.ledgeFromMm = ledgeFromMm;
        this.depths = new double[(int) (side.lengthMm(glass) / STATION_MM)];
        Arrays.setAll(depths, station -> depthMm(alongMm(station)));
        straighten();
    }

    List<Bite> bites() {
        List<Bite> bites = new ArrayList<>();
        for (int station = 0; station < depths.length; station++) {
            if (depths[station] >= MIN_DEPTH_MM) {
                int first = station;
                while (first > 0 && depths[first - 1] > FOOT_MM) {
                    first--;
                }
                while (station + 1 < depths.length && depths[station + 1] > FOOT_MM) {
                    station++;
                }
                bites.add(bite(first, station));
            }
        }
        return bites.stream().filter(Bite::isChip).toList();
    }

    private Bite bite(int first, int last) {
        int deepest = first;
        double depth = 0;
        for (int station = first; station <= last; station++) {
            double[] three = {depths[Math.max(first, station - 1)], depths[station], depths[Math.min(last, station + 1)]
            };
            Arrays.sort(three);
            if (three[1] > depth) {
                depth = three[1];
                deepest = station;
            }
        }
        double inside = shot.luma(side.at(glass, alongMm(deepest), Math.min(depth / 2, SURFACE_MM)));
        double contrast = Lightness.of(inside) - Lightness.of(surfaceLevel(alongMm(deepest)));
        return new Bite(side, first * STATION_MM, (last + 1) * STATION_MM, depth, contrast);
    }

    private static double alongMm(int station) {
        return (station + 0.5) * STATION_MM;
    }

    private double surfaceLevel(double alongMm) {
        double clear = Math.max(SURFACE_MM, Math.min(side.lengthMm(glass) - SURFACE_MM, alongMm));
        return ground.surfaceLevel(side.at(glass, clear, SURFACE_MM));
    }

    /** NaN where the edge is covered. */
    private double depthMm(double alongMm) {
        double level = surfaceLevel(alongMm);
        if (Double.isNaN(level) || isCovered(alongMm)) {
            return Double.NaN;
        }
        double nest = (luma(alongMm, -OUTSIDE_MM) + luma(alongMm, -OUTSIDE_MM - 0.1)) / 2;
        double faintest = level - Lightness.luminance(Lightness.of(level) - BorderMap.MIN_EDGE_CONTRAST_L);
        // Where the nest looks like the glass, only the shading of a fracture can show a chip.
        boolean edgeShows = Math.abs(nest - level) >= faintest;
        double half = edgeShows ? Math.abs(nest - level) / 2 : 1.5 * faintest;
        double before = 2 * half;
        double start = edgeShows ? -OUTSIDE_MM : 0;
        double crossing = start;
        int sound = 0;
        for (double depth = start + STEP_MM; depth < MAX_DEPTH_MM; depth += STEP_MM) {
            double off = Math.abs(luma(alongMm, depth) - level);
            if (off >= half) {
                sound = 0;
            } else if (sound++ == 0) {
                crossing = depth - STEP_MM * (half - off) / (before - off);
            } else if (sound >= SOUND_STEPS) {
                return crossing;
            }
            before = off;
        }
        return MAX_DEPTH_MM;
    }

    private double luma(double alongMm, double depthMm) {
        return (shot.luma(side.at(glass, alongMm - STATION_MM / 4, depthMm))
                        + shot.luma(side.at(glass, alongMm + STATION_MM / 4, depthMm)))
                / 2;
    }

    /** By the pull tab or the flex cable. Without colour to tell them by, anywhere that they may lie. */
    private boolean isCovered(double alongMm) {
        if (side.at(glass, alongMm, 0).y() < ledgeFromMm) {
            return false;
        }
        boolean byColour = !shot.picture().isGrey() && !isReddish(Side.TOP.at(glass, glass.widthMm() / 2, -1));
        for (double off = -TAB_PLAY_MM; off <= TAB_PLAY_MM; off += 0.25) {
            boolean covered = byColour
                    ? Math.abs(off) < 0.6
                            && (isReddish(side.at(glass, alongMm + off, 0.1))
                                    || isReddish(side.at(glass, alongMm + off, 0.5)))
                    : Double.isNaN(surfaceLevel(alongMm + off))
                            || Double.isNaN(ground.surfaceLevel(side.at(glass, alongMm, Math.max(SURFACE_MM, off))));
            if (covered) {
                return true;
            }
        }
        return false;
    }

    private boolean isReddish(Point mm) {
        return shot.colour(mm).isReddishBeside(Rgb.ONE);
    }

    /** The glass is cut to a tolerance, so depths count from the line that most of this side keeps to. */
    private void straighten() {
        int half = depths.length / 2;
        double first = typicalDepth(0, half);
        double second = typicalDepth(half, depths.length);
        double whole = typicalDepth(0, depths.length);
        boolean sloped = Math.abs(second - first) < MIN_DEPTH_MM;
        for (int station = 0; station < depths.length; station++) {
            double line = sloped ? first + (second - first) * (station - half / 2.0) / half : whole;
            depths[station] -= Math.min(line, OUTSIDE_MM);
        }
    }

    private double typicalDepth(int from, int to) {
        Samples known = new Samples();
        Arrays.stream(depths, from, to).filter(Double::isFinite).forEach(known::add);
        return known.quantile(0.4);
    }
}
