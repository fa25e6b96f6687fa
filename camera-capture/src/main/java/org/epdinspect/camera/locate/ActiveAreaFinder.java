package org.epdinspect.camera.locate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.epdinspect.camera.light.ColourCells;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint;
import org.opencv.imgproc.Imgproc;

/** Finds the active area with no calibration: it is what changes between the patterns, and the bars tell its way up. */
public final class ActiveAreaFinder {

    /** Ink changes by at least this multiple between patterns, under any tone curve. Higher misses weak ink. */
    private static final double MIN_CHANGE = 1.8;

    /** A module fills at least this share of the picture. Higher misses one that is far away. */
    private static final double MIN_SHARE_OF_PICTURE = 0.01;

    /** The outline's aspect may be off by this factor, which is a keystone of about 35°. Higher accepts other shapes. */
    private static final double MAX_ASPECT_ERROR = 1.25;

    /** The module is cut off if this share of width plus height changes at the border. Higher calls that an empty nest. */
    private static final double MIN_BORDER_SHARE = 0.02;

    /** A place is ink from this share of the typical change. Higher loses its dim corners. */
    private static final double MIN_SHARE_OF_CHANGE = 0.3;

    /** A blank display varies by under this share from cell to cell. Higher joins it to its border. */
    private static final double MAX_PLAIN_SLOPE = 0.15;

    private ActiveAreaFinder() {}

    /** Empty if nothing of the module's shape changes. The pose is good to a few tenths of a millimetre. */
    public static Optional<Pose> find(Profile profile, Map<TestPattern, Exposure> pictures, Distortion lens) {
        ColourCells cells =
                Objects.requireNonNull(pictures.get(TestPattern.BLACK)).colour();
        return outlines(changing(pictures), cells).stream()
                .findFirst()
                .flatMap(outline -> orient(profile, pictures, lens, outline));
    }

    /** True if the picture's border cuts through something that changes. */
    public static boolean changesAtBorder(Map<TestPattern, Exposure> pictures) {
        Grid mask = changing(pictures);
        double cells = 0;
        for (int x = 0; x < mask.width(); x++) {
            cells += mask.at(x, 0) + mask.at(x, mask.height() - 1);
        }
        for (int y = 0; y < mask.height(); y++) {
            cells += mask.at(0, y) + mask.at(mask.width() - 1, y);
        }
        return cells > MIN_BORDER_SHARE * (mask.width() + mask.height());
    }

    private static Grid changing(Map<TestPattern, Exposure> pictures) {
        Exposure black = Objects.requireNonNull(pictures.get(TestPattern.BLACK));
        List<Grid> lumas = pictures.values().stream()
                .map(p -> p.colour().luma().times(1 / p.gainAgainst(black)))
                .toList();
        Grid changing = Grid.of(lumas.get(0).width(), lumas.get(0).height(), (x, y) -> {
            float least = Float.MAX_VALUE;
            float most = 0;
            for (Grid luma : lumas) {
                least = Math.min(least, luma.at(x, y));
                most = Math.max(most, luma.at(x, y));
            }
            return most > MIN_CHANGE * least ? most - least : 0;
        });
        double least = MIN_SHARE_OF_CHANGE * typical(changing);
        return Grid.of(changing.width(), changing.height(), (x, y) -> changing.at(x, y) > least ? 1 : 0);
    }

    /** For a module that shows nothing: the largest patch of one brightness that has the active area's shape. */
    public static Optional<Pose> findBlank(Profile profile, Map<TestPattern, Exposure> pictures, Distortion lens) {
        Exposure picture = Objects.requireNonNull(pictures.get(TestPattern.BLACK));
        Grid luma = picture.colour().luma();
        Grid plain = Grid.of(luma.width(), luma.height(), (x, y) -> {
            double across = Math.abs(luma.nearest(x + 1, y) - luma.nearest(x - 1, y));
            double down = Math.abs(luma.nearest(x, y + 1) - luma.nearest(x, y - 1));
            return across + down < MAX_PLAIN_SLOPE * luma.at(x, y) ? 1 : 0;
        });
        return outlines(plain, picture.colour()).stream()
                .filter(outline -> outline.stream().noneMatch(corner -> isAtBorder(picture, corner)))
                .flatMap(outline -> orient(profile, pictures, lens, outline).stream())
                .findFirst();
    }

    private static boolean isAtBorder(Exposure picture, Point pixel) {
        Point margin = new Point(2, 2).times(picture.colour().cellPx());
        return !picture.contains(pixel.minus(margin)) || !picture.contains(pixel.plus(margin));
    }

    private static double typical(Grid changing) {
        Samples changes = new Samples();
        for (float change : changing.values()) {
            if (change > 0) {
                changes.add(change);
            }
        }
        return changes.median();
    }

    /** The four-sided patches of a mask, largest first, each with its corners clockwise in pixels. */
    private static List<List<Point>> outlines(Grid mask, ColourCells cells) {
        try (Mats mats = new Mats()) {
            Mat bytes = mats.create();
            mask.toMat(mats).convertTo(bytes, CvType.CV_8U);
            Mat square = mats.own(Mat.ones(3, 3, CvType.CV_8U));
            Imgproc.morphologyEx(bytes, bytes, Imgproc.MORPH_OPEN, square);
            List<List<Point>> outlines = new ArrayList<>();
            for (int bridged : new int[] {5, 0}) {
                Mat closed = mats.create();
                Imgproc.morphologyEx(
                        bytes, closed, Imgproc.MORPH_CLOSE, square, new org.opencv.core.Point(-1, -1), bridged / 2);
                List<MatOfPoint> contours = new ArrayList<>();
                Imgproc.findContours(closed, contours, mats.create(), Imgproc.RETR_LIST, Imgproc.CHAIN_APPROX_NONE);
                contours.forEach(mats::own);
                contours.removeIf(c -> Imgproc.contourArea(c) < MIN_SHARE_OF_PICTURE * mask.values().length);
                contours.sort(Comparator.comparingDouble(contour -> -Imgproc.contourArea(contour)));
                contours.forEach(contour -> Quadrilateral.around(contour, mats)
                        .ifPresent(corners -> outlines.add(corners.stream()
                                .map(c -> new Point(c.x() + 0.5, c.y() + 0.5)
                                        .times(cells.cellPx())
                                        .minus(new Point(0.5, 0.5)))
                                .toList())));
            }
            return outlines;
        }
    }

    /** Of the turns that fit the outline's shape, the one whose bars are darkest where they should be black. */
    private static Optional<Pose> orient(
            Profile profile, Map<TestPattern, Exposure> pictures, Distortion lens, List<Point> outline) {
        Box active = profile.geometry().activeArea();
        List<Point> corners = new ArrayList<>(outline.stream().map(lens::undo).toList());
        List<Pose> poses = new ArrayList<>();
        for (int turn = 0; turn < 4; turn++) {
            Collections.rotate(corners, 1);
            double across =
                    corners.get(0).distanceTo(corners.get(1)) + corners.get(2).distanceTo(corners.get(3));
            double down =
                    corners.get(1).distanceTo(corners.get(2)) + corners.get(3).distanceTo(corners.get(0));
            if (Math.abs(Math.log(across / down * active.heightMm() / active.widthMm())) < Math.log(MAX_ASPECT_ERROR)) {
                poses.add(new Pose(Homography.between(Pose.corners(active), corners), lens));
            }
        }
        return poses.stream().min(Comparator.comparingDouble(pose -> lightOnBlackBars(profile, pictures, pose)));
    }

    /** The horizontal bars count double, so a picture mirrored in one direction is read as mirrored left to right. */
    private static double lightOnBlackBars(Profile profile, Map<TestPattern, Exposure> pictures, Pose pose) {
        double sum = 0;
        for (TestPattern pattern : List.of(TestPattern.BARS_H, TestPattern.BARS_H, TestPattern.BARS_V)) {
            ColourCells cells = Objects.requireNonNull(pictures.get(pattern)).colour();
            for (Bands.Band band : Bands.of(profile, pattern)) {
                Lattice lattice = Lattice.over(band.box().grownBy(-1), 1);
                for (int cell = 0; band.ink() == Ink.BLACK && cell < lattice.size(); cell++) {
                    sum += cells.nearest(pose.toPixel(lattice.centre(cell))).luma() / lattice.size();
                }
            }
        }
        return sum;
    }
}
