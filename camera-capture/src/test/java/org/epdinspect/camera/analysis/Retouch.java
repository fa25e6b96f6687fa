package org.epdinspect.camera.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.Photos;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.TestPattern;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.imgcodecs.Imgcodecs;

/** Paints shapes that the simulator does not make onto a capture set, in linear light and with a lens's blur. */
final class Retouch {
    /** The share of a place that a mark covers. */
    interface Cover extends ToDoubleFunction<Point> {}

    private static final double GAMMA = 2.2;

    private final Map<TestPattern, Photo> photos;
    private final Map<TestPattern, Pose> poses;
    private final double blurMm;

    Retouch(Map<TestPattern, Photo> photos, Map<TestPattern, Pose> poses, double blurMm) {
        this.photos = new EnumMap<>(photos);
        this.poses = poses;
        this.blurMm = blurMm;
    }

    static Cover disc(double xMm, double yMm, double diameterMm) {
        return stroke(diameterMm, xMm, yMm, xMm, yMm);
    }

    /** With round ends, through the points x, y, x, y and so on. */
    static Cover stroke(double widthMm, double... path) {
        return mm -> {
            for (int i = 2; i < path.length; i += 2) {
                Point from = new Point(path[i - 2], path[i - 1]);
                Point way = new Point(path[i], path[i + 1]).minus(from);
                double share = Math.max(0, Math.min(1, mm.minus(from).dot(way) / (way.dot(way) + 1e-12)));
                if (mm.distanceTo(from.plus(way.times(share))) < widthMm / 2) {
                    return 1;
                }
            }
            return 0;
        };
    }

    static Cover box(Box box) {
        return mm -> box.contains(mm.x(), mm.y()) ? 1 : 0;
    }

    /** The photo after a change to its pixels, saved with this extension. */
    static Photo changed(Photo photo, String extension, Consumer<Mat> change) {
        try (Mats mats = new Mats()) {
            Mat picture = Photos.decode(photo, mats);
            change.accept(picture);
            MatOfByte file = mats.own(new MatOfByte());
            Imgcodecs.imencode(extension, picture, file);
            return new Photo(file.toArray());
        }
    }

    static Map<TestPattern, Photo> allChanged(Map<TestPattern, Photo> photos, String extension, Consumer<Mat> change) {
        Map<TestPattern, Photo> changed = new EnumMap<>(photos);
        changed.replaceAll((pattern, photo) -> changed(photo, extension, change));
        return changed;
    }

    Map<TestPattern, Photo> photos() {
        return photos;
    }

    /** Grey, of this code value, on all patterns or on those named. The mark must lie within {@code near}. */
    Retouch paint(Box near, Cover cover, int code, TestPattern... on) {
        for (TestPattern pattern : on.length == 0 ? List.copyOf(photos.keySet()) : List.of(on)) {
            photos.put(
                    pattern,
                    changed(
                            photos.get(pattern),
                            ".bmp",
                            picture -> paint(picture, poses.get(pattern), near, cover, code)));
        }
        return this;
    }

    private void paint(Mat picture, Pose pose, Box near, Cover cover, int code) {
        List<Point> corners =
                Pose.corners(near.grownBy(0.3)).stream().map(pose::toPixel).toList();
        var xs = corners.stream().mapToInt(corner -> (int) corner.x()).summaryStatistics();
        var ys = corners.stream().mapToInt(corner -> (int) corner.y()).summaryStatistics();
        int width = xs.getMax() - xs.getMin();
        int height = ys.getMax() - ys.getMin();
        double blurPx = blurMm / pose.mmPerPx(near);
        // Sampling a pixel's area, and reading between pixels, blur by a variance of 1/12 and 1/6 themselves.
        Grid shares = Grid.of(
                        3 * width,
                        3 * height,
                        (x, y) -> cover.applyAsDouble(
                                pose.toModule(new Point(xs.getMin() + (x - 1) / 3.0, ys.getMin() + (y - 1) / 3.0))))
                .blurred(3 * Math.sqrt(blurPx * blurPx - 0.25))
                .binned(3);
        byte[] row = new byte[3 * width];
        for (int y = 0; y < height; y++) {
            picture.get(ys.getMin() + y, xs.getMin(), row);
            for (int i = 0; i < row.length; i++) {
                double share = shares.at(i / 3, y);
                double light = (1 - share) * Math.pow(row[i] & 0xFF, GAMMA) + share * Math.pow(code, GAMMA);
                row[i] = (byte) Math.round(Math.pow(light, 1 / GAMMA));
            }
            picture.put(ys.getMin() + y, xs.getMin(), row);
        }
    }
}
