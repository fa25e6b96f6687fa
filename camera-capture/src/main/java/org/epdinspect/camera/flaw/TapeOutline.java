package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;

/**
 * The cut edge of the tape: two parallel sides that start at the tab, and an end with rounded corners.
 *
 * @param origin where its middle line crosses the edge of the glass
 * @param axis from there towards its end
 * @param skew how far the end advances for each millimetre across, since it is not always cut square
 * @param bends how far out from that shape the edge lies at each station, in millimetres
 */
record TapeOutline(Point origin, Point axis, double halfWidthMm, double lengthMm, double skew, Grid bends) {
    /**
     * A place, told by the outline.
     *
     * @param alongMm from the middle of the end, with a sign for each side
     * @param outMm from the edge; negative on the tape
     */
    record Place(double alongMm, double outMm) {}

    static final double STATION_MM = 0.12;

    /** Between a square corner and the roundest that is seen; the bends make up the rest. */
    private static final double RADIUS_MM = 0.7;

    /** A corner is stepped through along its chord, which is nearly even and needs no trigonometry. */
    private static final double CORNER_MM = RADIUS_MM * Math.PI / 2;

    TapeOutline(Point origin, Point axis, double halfWidthMm, double lengthMm, double skew) {
        this(origin, axis, halfWidthMm, lengthMm, skew, new Grid(1, 1));
    }

    TapeOutline bentBy(Grid others) {
        return new TapeOutline(origin, axis, halfWidthMm, lengthMm, skew, others);
    }

    /** How many stations lie on it, from the start of one side to that of the other. */
    int stations() {
        return (int) station(reachMm()) + 1;
    }

    double station(double alongMm) {
        return (alongMm + reachMm()) / STATION_MM;
    }

    double alongMm(int station) {
        return station * STATION_MM - reachMm();
    }

    /** From the middle of the end to the start of a side. */
    double reachMm() {
        return sideFromMm() + lengthMm - RADIUS_MM;
    }

    boolean isAtCorner(Place place) {
        return Math.abs(place.alongMm) > cornerFromMm() && Math.abs(place.alongMm) < sideFromMm();
    }

    /** Where the rounded corner begins. */
    private double cornerFromMm() {
        return halfWidthMm - RADIUS_MM;
    }

    private double sideFromMm() {
        return cornerFromMm() + CORNER_MM;
    }

    Place place(Point mm) {
        Point off = mm.minus(origin);
        double across = off.dot(axis.across());
        double pastSide = Math.abs(across) - cornerFromMm();
        double pastEnd = off.dot(axis) - skew * across - (lengthMm - RADIUS_MM);
        if (pastSide > 0 && pastEnd > 0) {
            double along = cornerFromMm() + CORNER_MM * pastSide / (pastSide + pastEnd);
            return bent(Math.copySign(along, across), new Point(pastSide, pastEnd).length() - RADIUS_MM);
        }
        return pastSide > pastEnd
                ? bent(Math.copySign(sideFromMm() - pastEnd, across), pastSide - RADIUS_MM)
                : bent(across, pastEnd - RADIUS_MM);
    }

    private Place bent(double alongMm, double outMm) {
        return new Place(alongMm, outMm - bends.sample(station(alongMm), 0));
    }

    Point at(double alongMm, double fromEdgeMm) {
        double outMm = fromEdgeMm + bends.sample(station(alongMm), 0);
        double away = Math.abs(alongMm);
        double across = away;
        double ahead = lengthMm + outMm;
        if (away >= sideFromMm()) {
            across = halfWidthMm + outMm;
            ahead = lengthMm - RADIUS_MM - (away - sideFromMm());
        } else if (away > cornerFromMm()) {
            double share = (away - cornerFromMm()) / CORNER_MM;
            Point out = new Point(share, 1 - share).unit();
            across = cornerFromMm() + (RADIUS_MM + outMm) * out.x();
            ahead = lengthMm - RADIUS_MM + (RADIUS_MM + outMm) * out.y();
        }
        across = Math.copySign(across, alongMm);
        return origin.plus(axis.across().times(across)).plus(axis.times(ahead + skew * across));
    }

    /** Points on the edge, or this far out from it, from the start of one side to that of the other. */
    List<Point> points(double stepMm, double outMm) {
        List<Point> points = new ArrayList<>();
        for (double along = -reachMm(); along <= reachMm(); along += stepMm) {
            points.add(at(along, outMm));
        }
        return points;
    }
}
