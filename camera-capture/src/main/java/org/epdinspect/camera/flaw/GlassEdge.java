package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Box;

/** Walks along one side of the glass, and finds where the glass falls short of its straight edge or passes it. */
final class GlassEdge {
    /** A stretch where glass is missing, or stands out. Its depth is positive either way. */
    record Bite(Side side, double fromMm, double toMm, double depthMm, double contrastL) {
        double lengthMm() {
            return toMm - fromMm;
        }
    }

    /** Chips and bulges are found from this depth and this length. Lower takes a rough cut for them. */
    private static final double MIN_DEPTH_MM = 0.15;

    private static final double MIN_LENGTH_MM = 0.35;

    /** They end where they are this shallow. Higher measures them shorter. */
    private static final double FOOT_MM = 0.05;

    /** Under this contrast grain makes short bites, so a chip must be {@link #MIN_FAINT_LENGTH_MM} long. */
    private static final double FAINT_L = 8;

    private static final double MIN_FAINT_LENGTH_MM = 0.75;

    /** And this deep, since so faint an edge is placed by the seal, which lies a little differently on each module. */
    private static final double MIN_FAINT_DEPTH_MM = 0.33;

    /** The nest must lie this far outside the reference's range to show a chip. Lower lets shading be a chip. */
    private static final double MIN_GAP_L = 2.5;

    /** A chip has gone at least this share of the way from glass to nest. Lower takes a soft edge for a chip. */
    private static final double MIN_NEST_SHARE = 0.7;

    /** A flake off the face shows no nest, and counts from this contrast and depth. Lower takes glints for one. */
    private static final double FLAKE_L = 10;

    private static final double MIN_FLAKE_DEPTH_MM = 0.5;

    /** A bare rim that looks like the nest is crossed up to this depth. Higher joins spots on the seal to the edge. */
    private static final double MAX_RIM_MM = 1.1;

    /** Behind such a rim, a chip is at most this much darker or lighter than the nest. Higher takes dirt for a chip. */
    private static final double NEST_PLAY_L = 8;

    /** A glint of this many stations does not split a chip in two. Higher joins chips that lie side by side. */
    private static final int MAX_GAP_STATIONS = 3;

    /** A side that lies further in than this has lost a strip, and is not just cut short. Higher hides such strips. */
    private static final double MAX_INSET_MM = 0.4;

    /** A bulge shows where the glass differs from the nest by this. Lower takes the nest's shading for one. */
    private static final double MIN_BULGE_L = 3.5;

    /** The reference has a bulge too if it is within this along the side, as a module shifts against the nest's pins. */
    private static final double SEAT_PLAY_MM = 2;

    /** Beside tab and cable, this much of the edge is not inspected. Lower takes their shadows for chips. */
    private static final double COVER_PLAY_MM = 0.6;

    /** In a grey picture the tab is anywhere within this of the reference's. Lower takes the tab for a chip. */
    private static final double TAB_PLAY_MM = 2.5;

    /** A deeper chip or bulge is reported with this depth, which is far beyond every limit. */
    private static final double MAX_DEPTH_MM = 4;

    private static final double MAX_BULGE_MM = 1.5;
    private static final double STATION_MM = 0.1;
    private static final double STEP_MM = 0.04;

    /** This many steps of sound glass end a chip, and the next show that none begins. Higher takes pale glue for one. */
    private static final int SOUND_STEPS = 4;

    private static final int SOUND_STEPS_AT_EDGE = 2;
    private static final double NEST_MM = 0.6;
    private static final double SURFACE_MM = 0.55;
    private static final double RIM_MM = 0.2;

    private final BorderGround ground;
    private final BorderLook look;
    private final GlassCut cut;
    private final Box glass;
    private final Side side;
    private final int stations;
    private final BitSet open;
    private final double nest;

    GlassEdge(BorderGround ground, GlassCut cut, Attachments attachments, Side side) {
        this.ground = ground;
        this.look = ground.look();
        this.cut = cut;
        this.glass = look.map().glass();
        this.side = side;
        this.stations = (int) (side.lengthMm(glass) / STATION_MM);
        this.open = open(attachments);
        Samples beside = new Samples();
        open.stream()
                .filter(station -> station % 5 == 0)
                .forEach(station -> beside.add(luma(station).applyAsDouble(-NEST_MM)));
        this.nest = beside.median();
    }

    List<Bite> chips() {
        return bites(this::chipDepthMm, 1).stream().filter(this::isChip).toList();
    }

    List<Bite> bulges() {
        return bites(station -> bulgeMm(luma(station)), -1).stream()
                .filter(this::isBulge)
                .toList();
    }

    /** On this module's own straight edge, at depth 0. */
    Point at(double alongMm, double depthMm) {
        return side.at(glass, alongMm, insetMm(side, alongMm) + depthMm);
    }

    /** The corner at the start of the side, or that at its end. */
    Point corner(boolean start) {
        return at(start ? startMm() : endMm(), 0);
    }

    double fromCornerMm(Bite bite, boolean start) {
        return start ? bite.fromMm - startMm() : endMm() - bite.toMm;
    }

    private double startMm() {
        return insetAtEnd(side.isUpright() ? Side.TOP : Side.LEFT);
    }

    private double endMm() {
        return side.lengthMm(glass) - insetAtEnd(side.isUpright() ? Side.BOTTOM : Side.RIGHT);
    }

    private double insetAtEnd(Side next) {
        return insetMm(next, side == Side.LEFT || side == Side.TOP ? 0 : next.lengthMm(glass));
    }

    private double insetMm(Side of, double alongMm) {
        return Math.min(MAX_INSET_MM, cut.insetMm(of, alongMm));
    }

    private static double alongMm(int station) {
        return (station + 0.5) * STATION_MM;
    }

    /** By depth. */
    private DoubleUnaryOperator luma(int station) {
        double inset = insetMm(side, alongMm(station));
        Section one = new Section(ground.shot(), side, glass, alongMm(station) - STATION_MM / 4, inset);
        Section other = new Section(ground.shot(), side, glass, alongMm(station) + STATION_MM / 4, inset);
        return depthMm -> (one.at(depthMm) + other.at(depthMm)) / 2;
    }

    /** The stations that are clear of the corners, the tab and the cable. */
    private BitSet open(Attachments attachments) {
        BitSet clear = new BitSet();
        clear.set((int) Math.max(0, Math.ceil(startMm() / STATION_MM + 0.5)), (int)
                Math.min(stations, endMm() / STATION_MM - 0.5));
        boolean grey = ground.shot().picture().isGrey();
        int play = (int) ((grey ? TAB_PLAY_MM : COVER_PLAY_MM) / STATION_MM);
        for (int station = 0; station < stations; station++) {
            double along = alongMm(station);
            boolean covered = grey
                    ? mayBeCovered(along)
                    : attachments.cover(at(along, -RIM_MM))
                            || attachments.cover(at(along, RIM_MM))
                            || attachments.cover(at(along, SURFACE_MM));
            if (covered) {
                clear.clear(Math.max(0, station - play), station + play + 1);
            }
        }
        return clear;
    }

    /** Without colour: wherever the reference has no plain glue at the edge, or not far from it. */
    private boolean mayBeCovered(double alongMm) {
        double clear = Math.max(2 * SURFACE_MM, Math.min(side.lengthMm(glass) - 2 * SURFACE_MM, alongMm));
        return ground.isOnLedge(at(alongMm, 0))
                && !(ground.isPlain(at(clear, SURFACE_MM)) && ground.isPlain(at(clear, 3 * SURFACE_MM)));
    }

    /** @param inward 1 for chips, -1 for bulges */
    private List<Bite> bites(IntToDoubleFunction depthMm, int inward) {
        double[] depths = new double[stations];
        open.stream().forEach(station -> depths[station] = depthMm.applyAsDouble(station));
        double unsureMm = cut.shows(side) ? 0 : MIN_FAINT_DEPTH_MM;
        double leastMm = Math.max(MIN_DEPTH_MM, unsureMm);
        double footMm = Math.max(FOOT_MM, unsureMm);
        List<Bite> bites = new ArrayList<>();
        for (int station = 0; station < stations; station++) {
            if (depths[station] >= leastMm) {
                int first = station;
                while (first > 0 && depths[first - 1] > footMm) {
                    first--;
                }
                for (int next = station + 1; next < stations && next <= station + MAX_GAP_STATIONS + 1; next++) {
                    station = depths[next] > (next == station + 1 ? footMm : leastMm) ? next : station;
                }
                bites.add(bite(depths, first, station, inward));
            }
        }
        bites.removeIf(bite -> bite.lengthMm() < MIN_LENGTH_MM || bite.depthMm < leastMm);
        return bites;
    }

    private Bite bite(double[] depths, int first, int last, int inward) {
        double deepest = 0;
        for (int station = first; station <= last; station++) {
            double[] three = {depths[Math.max(first, station - 1)], depths[station], depths[Math.min(last, station + 1)]
            };
            Arrays.sort(three);
            deepest = Math.max(deepest, three[1]);
        }
        Samples contrasts = new Samples();
        for (int station = first; station <= last; station++) {
            if (depths[station] > deepest / 2) {
                double depth = inward * tellingDepthMm(depths[station]);
                double sound = inward > 0 ? likestNest(station, depth) : nest;
                contrasts.addIfKnown(Lightness.of(luma(station).applyAsDouble(depth)) - Lightness.of(sound));
            }
        }
        return new Bite(side, first * STATION_MM, (last + 1) * STATION_MM, deepest, contrasts.median());
    }

    /** The deeper part of a bite, since the rim may look like the nest on any module. */
    private static double tellingDepthMm(double depthMm) {
        return Math.max(depthMm / 2, Math.min(depthMm - RIM_MM, MAX_RIM_MM));
    }

    /** Of what the reference shows at this depth from its edge, near a station. */
    private double likestNest(int station, double depthMm) {
        double modelMm = modelMm(station);
        return Stream.of(-RIM_MM, 0.0, RIM_MM)
                .map(off -> ground.onReference(side.at(
                        glass, Math.max(RIM_MM, Math.min(side.lengthMm(glass) - RIM_MM, modelMm + off)), depthMm)))
                .min(Comparator.comparingDouble(value -> Math.abs(value - nest)))
                .orElseThrow();
    }

    /** A surface that differs a little from the reference's makes a faint bite without end. */
    private boolean isChip(Bite bite) {
        int middle = (int) ((bite.fromMm + bite.toMm) / 2 / STATION_MM);
        Point inside = at(modelMm(middle), tellingDepthMm(bite.depthMm));
        double toNest = Lightness.of(nest) - Lightness.of(ground.expected(inside));
        boolean showsNest = bite.contrastL / toNest >= MIN_NEST_SHARE;
        if (Math.abs(bite.contrastL) < FAINT_L) {
            return showsNest && !isLostInGrain(bite) && bite.depthMm < MAX_DEPTH_MM;
        }
        return showsNest || (bite.depthMm >= MIN_FLAKE_DEPTH_MM && !ground.isOnLedge(inside));
    }

    private static boolean isLostInGrain(Bite bite) {
        return Math.abs(bite.contrastL) < FAINT_L
                && (bite.lengthMm() < MIN_FAINT_LENGTH_MM || bite.depthMm < MIN_FAINT_DEPTH_MM);
    }

    /** At the ledge, what reaches far out is a tab of a colour that is not known, or a strand of the cable. */
    private boolean isBulge(Bite bite) {
        if (isLostInGrain(bite) || (bite.depthMm >= MAX_BULGE_MM && ground.isOnLedge(at(bite.toMm, 0)))) {
            return false;
        }
        Samples onReference = new Samples();
        for (double along = bite.fromMm - SEAT_PLAY_MM; along < bite.toMm + SEAT_PLAY_MM; along += STATION_MM) {
            double place = along;
            onReference.add(bulgeMm(depth -> look.seen(side.at(glass, place, depth))));
        }
        double asLong = bite.lengthMm() / 2 / (bite.lengthMm() + 2 * SEAT_PLAY_MM);
        return bite.depthMm - onReference.quantile(1 - asLong) >= MIN_DEPTH_MM;
    }

    /** The nearest place on this side that the reference's tab and cable leave free. */
    private double modelMm(int station) {
        for (int away = 0; away < stations; away++) {
            for (int other = station - away; other <= station + away; other += Math.max(1, 2 * away)) {
                if (other >= 0 && other < stations && isKnown(other, RIM_MM) && isKnown(other, 2 * SURFACE_MM)) {
                    return alongMm(other);
                }
            }
        }
        return alongMm(station);
    }

    private boolean isKnown(int station, double depthMm) {
        return !Float.isNaN(look.level(look.cell(side.at(glass, alongMm(station), depthMm))));
    }

    /** How far in the sound glass begins. Where the reference's rim looks like the nest, the walk goes on over it. */
    private double chipDepthMm(int station) {
        DoubleUnaryOperator luma = luma(station);
        double modelMm = modelMm(station);
        boolean onLedge = ground.isOnLedge(at(alongMm(station), 0));
        double found = 0;
        double before = 0;
        boolean pastRim = false;
        int sound = 0;
        for (double depth = 0; depth < MAX_DEPTH_MM; depth += STEP_MM) {
            BorderGround.Range range = ground.range(side.at(glass, modelMm, depth));
            double value = luma.applyAsDouble(depth);
            double gap = range.beyond(nest);
            double off = range.beyond(value);
            boolean nestShows = Math.abs(range.beyondL(nest)) >= MIN_GAP_L;
            // Above 0 where the glass is missing; it falls through 0 at the chip's edge.
            double missing = nestShows ? off / gap - 0.5 : -1;
            if (pastRim
                    && missing > 0
                    && Math.abs(Lightness.of(value) - Lightness.of(nest)) > NEST_PLAY_L
                    && off / gap > 1) {
                return found;
            }
            if (!pastRim && !onLedge && !(off / gap > 0) && Math.abs(range.beyondL(value)) >= FLAKE_L) {
                missing = 1;
            }
            if (missing > 0) {
                sound = 0;
            } else if (before > 0) {
                found = depth - STEP_MM * missing / (missing - before);
            } else if (!nestShows && depth < MAX_RIM_MM) {
                pastRim |= depth > RIM_MM;
            } else if (++sound >= (found > FOOT_MM || pastRim ? SOUND_STEPS : SOUND_STEPS_AT_EDGE)) {
                return found;
            }
            before = missing;
        }
        return MAX_DEPTH_MM;
    }

    /** How far out it still looks like the glass just inside the edge. */
    private double bulgeMm(DoubleUnaryOperator luma) {
        double rim = luma.applyAsDouble(RIM_MM);
        if (!(Math.abs(Lightness.of(rim) - Lightness.of(nest)) >= MIN_BULGE_L)) {
            return 0;
        }
        double before = 1;
        for (double out = 0; out < MAX_BULGE_MM; out += STEP_MM) {
            double glassy = (luma.applyAsDouble(-out) - nest) / (rim - nest) - 0.5;
            if (!(glassy > 0)) {
                return out == 0 || Double.isNaN(glassy) ? out : out - STEP_MM * glassy / (glassy - before);
            }
            before = glassy;
        }
        return MAX_BULGE_MM;
    }
}
