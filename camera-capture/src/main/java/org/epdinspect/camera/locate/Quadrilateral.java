package org.epdinspect.camera.locate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.picture.Mats;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint;
import org.opencv.core.MatOfPoint2f;
import org.opencv.imgproc.Imgproc;

/** Four straight sides fitted to a contour, so that a rounded or blemished corner does not move them. */
final class Quadrilateral {
    private record Side(Point through, Point direction) {}

    private static final int MIN_POINTS_PER_SIDE = 6;

    /** A contour fills at least this share of its four sides. Higher loses an active area with dead parts. */
    private static final double MIN_FILLED = 0.8;

    /** And at most this. Higher takes round shapes for one. */
    private static final double MAX_FILLED = 1.1;

    private Quadrilateral() {}

    /** The corners, clockwise in the picture; empty if the contour is not four-sided. */
    static Optional<List<Point>> around(MatOfPoint contour, Mats mats) {
        org.opencv.core.Point[] raw = contour.toArray();
        org.opencv.core.Point[] box = new org.opencv.core.Point[4];
        Imgproc.minAreaRect(mats.own(new MatOfPoint2f(raw))).points(box);
        List<Point> corners =
                new ArrayList<>(Arrays.stream(box).map(p -> new Point(p.x, p.y)).toList());
        if (area(corners) < 0) {
            Collections.reverse(corners);
        }
        for (int round = 0; round < 2; round++) {
            List<Side> sides = sides(raw, corners, mats);
            if (sides.size() < 4) {
                return Optional.empty();
            }
            for (int i = 0; i < 4; i++) {
                corners.set(i, meeting(sides.get((i + 3) % 4), sides.get(i)));
            }
        }
        double filled = Imgproc.contourArea(contour) / area(corners);
        return filled > MIN_FILLED && filled < MAX_FILLED ? Optional.of(corners) : Optional.empty();
    }

    private static List<Side> sides(org.opencv.core.Point[] contour, List<Point> corners, Mats mats) {
        List<Side> sides = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            int side = i;
            org.opencv.core.Point[] near = Arrays.stream(contour)
                    .filter(p -> nearestSide(new Point(p.x, p.y), corners) == side)
                    .toArray(org.opencv.core.Point[]::new);
            if (near.length >= MIN_POINTS_PER_SIDE) {
                Mat fitted = mats.create();
                Imgproc.fitLine(mats.own(new MatOfPoint2f(near)), fitted, Imgproc.DIST_HUBER, 0, 0.01, 0.01);
                float[] line = new float[4];
                fitted.get(0, 0, line);
                sides.add(new Side(new Point(line[2], line[3]), new Point(line[0], line[1])));
            }
        }
        return sides;
    }

    private static int nearestSide(Point point, List<Point> corners) {
        int nearest = 0;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            Point direction = corners.get((i + 1) % 4).minus(corners.get(i)).unit();
            double distance = Math.abs(direction.cross(point.minus(corners.get(i))));
            if (distance < least) {
                nearest = i;
                least = distance;
            }
        }
        return nearest;
    }

    private static Point meeting(Side a, Side b) {
        return a.through.plus(
                a.direction.times(b.through.minus(a.through).cross(b.direction) / a.direction.cross(b.direction)));
    }

    private static double area(List<Point> corners) {
        return corners.get(2).minus(corners.get(0)).cross(corners.get(3).minus(corners.get(1))) / 2;
    }
}
