package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.epdinspect.camera.colour.ColourModel;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Gaussian;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.measurement.Lab;

/**
 * What the tape does to the light at each place: it passes a share of what lies under it, and scatters some of its own.
 * The black and the white picture give both numbers, and they then hold for every pattern. Both are medians along the
 * edge, and both have a ceiling, so a flaw under the tape or across its edge is no part of them.
 */
final class TapeVeil {
    /** The edge dims white by at most this share. Higher takes a dark line along the edge for the edge. */
    private static final double MAX_EDGE_DIMMING = 0.72;

    /** The edge adds at most this much more reflectance to black than to white. Higher hides pale lines along it. */
    private static final double MAX_EDGE_SCATTER = 0.08;

    /** The tape's face passes at least this share of a colour. Lower hides a stain that has the tape's outline. */
    private static final double MIN_TRANSMISSION = 0.55;

    private static final double MAX_TRANSMISSION = 1.15;

    /** The reflectance that its face adds at most. Higher hides pale ink that has the tape's outline. */
    private static final double MAX_HAZE = 0.03;

    /** A line this near the glass's edge is its rim, and never the tape. Lower takes the rim out, which makes chips. */
    static final double RIM_MM = 0.65;

    /** The tint is compared this far inside and outside the edge. */
    private static final double TINT_REACH_MM = 0.7;

    private static final Rgb WHITE_INK = Rgb.ONE.times(0.38);
    private static final double COLOUR_CELL_MM = 0.25;
    private static final int MIN_TINT_PAIRS = 5;

    private final TapeOutline outline;
    private final Box active;
    private final double blurMm;
    private final Rgb transmission;
    private final Rgb haze;

    /** By step out from the tape, then by station along its edge. */
    private final Grid edgeTransmission;

    private final Grid edgeScatter;

    TapeVeil(TapeOutline outline, Geometry geometry, Shot black, Shot white, double blurMm) {
        this.outline = outline;
        this.active = geometry.activeArea();
        this.blurMm = blurMm;

        Rgb bareBlack = median(black, TINT_REACH_MM);
        Rgb bareWhite = median(white, TINT_REACH_MM);
        Rgb onBlack = change(black);
        Rgb lost = change(white).minus(onBlack).over(bareWhite.minus(bareBlack));
        this.transmission = within(Rgb.ONE.plus(lost), MIN_TRANSMISSION, MAX_TRANSMISSION, 1);
        this.haze = within(onBlack.plus(Rgb.ONE.minus(transmission).times(bareBlack)), -MAX_HAZE, MAX_HAZE, 0);

        this.edgeTransmission = Grid.of(2 * TapeEdge.STEPS + 1, outline.stations(), (step, station) -> 1);
        this.edgeScatter = new Grid(edgeTransmission.width(), edgeTransmission.height());
        TapeEdge blackEdge = new TapeEdge(outline, active, black, blurMm);
        TapeEdge whiteEdge = new TapeEdge(outline, active, white, blurMm);
        for (int station = 0; station < outline.stations(); station++) {
            if (Side.insideMm(geometry.outline(), outline.at(outline.alongMm(station), 0)) > RIM_MM) {
                learnStation(station, blackEdge, whiteEdge);
            }
        }
    }

    /** How far the tape's face moves the hue of white ink, in a*b*. */
    double tintE() {
        Lab bare = ColourModel.plainLab(WHITE_INK);
        Lab seen = ColourModel.plainLab(WHITE_INK.times(transmission));
        return Math.hypot(seen.a() - bare.a(), seen.b() - bare.b());
    }

    /** The reflectance under the tape, from that which the camera sees. */
    double beneath(Point mm, double seen) {
        TapeOutline.Place place = outline.place(mm);
        if (place.outMm() > TapeEdge.REACH_MM) {
            return seen;
        }
        double share = share(place);
        double bare = (seen - edge(edgeScatter, place, 0)) / edge(edgeTransmission, place, 1);
        return (bare - share * haze.luma()) / (1 + share * (transmission.luma() - 1));
    }

    /** The same for the mean colour of a square of this side. */
    Rgb beneath(Point mm, double sideMm, Rgb seen) {
        TapeOutline.Place middle = outline.place(mm);
        if (middle.outMm() > TapeEdge.REACH_MM + sideMm / 2) {
            return seen;
        }
        double share = 0;
        double passed = 0;
        double scattered = 0;
        int lanes = (int) (sideMm / TapeEdge.STEP_MM) + 1;
        for (int lane = 0; lane < lanes; lane++) {
            TapeOutline.Place place =
                    new TapeOutline.Place(middle.alongMm(), middle.outMm() + ((lane + 0.5) / lanes - 0.5) * sideMm);
            share += share(place) / lanes;
            passed += edge(edgeTransmission, place, 1) / lanes;
            scattered += edge(edgeScatter, place, 0) / lanes;
        }
        return seen.minus(Rgb.ONE.times(scattered))
                .times(1 / passed)
                .minus(haze.times(share))
                .over(Rgb.ONE.plus(transmission.minus(Rgb.ONE).times(share)));
    }

    /** How much of a place the tape covers, as the lens blurs it. */
    private double share(TapeOutline.Place place) {
        return Gaussian.step(-place.outMm() / blurMm);
    }

    private double edge(Grid table, TapeOutline.Place place, double beside) {
        return Math.abs(place.outMm()) > TapeEdge.REACH_MM
                ? beside
                : table.sample(place.outMm() / TapeEdge.STEP_MM + TapeEdge.STEPS, outline.station(place.alongMm()));
    }

    /** Of the outline's stations that have plain ink on both sides. */
    private List<Double> stationsOnInk() {
        List<Double> stations = new ArrayList<>();
        for (double along = -outline.reachMm(); along < outline.reachMm(); along += 2 * TapeOutline.STATION_MM) {
            if (isPlainInk(outline.at(along, TINT_REACH_MM)) && isPlainInk(outline.at(along, -TINT_REACH_MM))) {
                stations.add(along);
            }
        }
        return stations.size() < MIN_TINT_PAIRS ? List.of() : stations;
    }

    private Rgb median(Shot shot, double outMm) {
        return Rgb.median(stationsOnInk().stream()
                .map(along -> shot.colour(outline.at(along, outMm)))
                .toList());
    }

    /**
     * The step at the edge or that to the whole face, whichever is smaller. A cloud under the tape changes only the
     * latter, and air along its edge only the former.
     */
    private Rgb change(Shot shot) {
        Rgb atEdge = Rgb.median(stationsOnInk().stream()
                .map(along -> shot.colour(outline.at(along, -TINT_REACH_MM))
                        .minus(shot.colour(outline.at(along, TINT_REACH_MM))))
                .toList());
        Lattice cells = Lattice.over(Axes.bounds(outline.points(1, 0)), 2 * COLOUR_CELL_MM);
        Rgb ofFace = Rgb.median(IntStream.range(0, cells.size())
                        .mapToObj(cells::centre)
                        .filter(mm -> isPlainInk(mm) && outline.place(mm).outMm() < -2 * COLOUR_CELL_MM)
                        .map(shot::colour)
                        .toList())
                .minus(median(shot, TINT_REACH_MM));
        return new Rgb(
                smaller(atEdge.red(), ofFace.red()),
                smaller(atEdge.green(), ofFace.green()),
                smaller(atEdge.blue(), ofFace.blue()));
    }

    /** Zero if they disagree in sign. */
    private static double smaller(double a, double b) {
        return a * b > 0 ? Math.copySign(Math.min(Math.abs(a), Math.abs(b)), a) : 0;
    }

    private boolean isPlainInk(Point mm) {
        return TapeEdge.isOnInk(active.grownBy(-COLOUR_CELL_MM), mm);
    }

    private static Rgb within(Rgb value, double least, double most, double unknown) {
        DoubleUnaryOperator held = one -> Double.isFinite(one) ? Math.max(least, Math.min(most, one)) : unknown;
        return new Rgb(
                held.applyAsDouble(value.red()), held.applyAsDouble(value.green()), held.applyAsDouble(value.blue()));
    }

    /** A line that is too strong for an edge stays in the picture. Off the ink, all of the change counts as dimming. */
    private void learnStation(int station, TapeEdge black, TapeEdge white) {
        double[] toWhite = white.added(station);
        double[] toBlack = black.added(station);
        double whiteLevel = white.ground(station);
        double blackLevel = black.ground(station);
        boolean onInk = whiteLevel > 2 * blackLevel;
        for (int step = 0; step < toWhite.length; step++) {
            if (!(toWhite[step] >= -MAX_EDGE_DIMMING * whiteLevel)
                    || (onInk && toBlack[step] - Math.max(0, toWhite[step]) > MAX_EDGE_SCATTER)) {
                return;
            }
        }
        for (int step = 0; step < toWhite.length; step++) {
            double gained =
                    onInk ? (toWhite[step] - toBlack[step]) / (whiteLevel - blackLevel) : toWhite[step] / whiteLevel;
            gained = Math.max(-MAX_EDGE_DIMMING, gained);
            edgeTransmission.set(step, station, 1 + gained);
            edgeScatter.set(step, station, onInk ? toBlack[step] - gained * blackLevel : 0);
        }
    }
}
