package org.epdinspect.camera.analysis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Bands;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Verdict;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.core.MatOfPoint;
import org.opencv.core.Rect;
import org.opencv.core.Scalar;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/**
 * A good unit that marks are laid onto, in linear light and with its camera's blur. Its pictures are kept decoded, and
 * only the part that a mark changes goes through JPEG again, so a trial costs little more than its analysis.
 */
final class Specimen {
    private static final int SUPERSAMPLING = 4;
    private static final int JPEG_BLOCK_PX = 16;
    private static final int JPEG_QUALITY = 88;

    private final String name;
    private final Profile profile;
    private final Analyzer analyzer;
    private final double blurPx;
    private final Analysis unmarked;
    private final Map<TestPattern, Photo> bitmaps;
    private final Photo side;
    private final double[] linear = new double[256];

    Specimen(String name, Profile profile, Calibration calibration, Map<TestPattern, Photo> photos, Photo side) {
        this.name = name;
        this.profile = profile;
        this.analyzer = new Analyzer(profile, calibration);
        this.bitmaps = Retouch.allChanged(photos, ".bmp", unchanged -> {});
        this.bitmaps.remove(TestPattern.CHECKER);
        this.side = side == null ? null : Retouch.changed(side, ".bmp", unchanged -> {});
        this.unmarked = analyzer.analyze(bitmaps, this.side);
        // Sampling a pixel's area, and reading between pixels, blur by a variance of 1/4 themselves.
        this.blurPx = Math.sqrt(Math.max(0.1, Math.pow(calibration.blurMm() / calibration.mmPerPx(), 2) - 0.25));
        Arrays.setAll(linear, code -> calibration.optics().tone().linear(code));
    }

    /** Whether a surface can have this colour, and a camera that is exposed for white ink can record it. */
    static boolean canShow(Lab colour) {
        return Arrays.stream(bgr(colour)).allMatch(channel -> channel > 0.003 && channel < 0.5);
    }

    Verdict unmarkedVerdict() {
        return Judge.judge(profile, unmarked.measurements()).verdict();
    }

    RandomMark draw(long seed) {
        return RandomMark.of(profile, unmarked.measurements().optical(), new Random(seed * 0x9E3779B97F4A7C15L));
    }

    /** A station fault is thrown. */
    Measurements measure(RandomMark mark) {
        Map<TestPattern, Photo> photos = new EnumMap<>(bitmaps);
        Photo sidePhoto = side;
        for (TestPattern pattern : bitmaps.keySet()) {
            if ((mark.only() == null || mark.only() == pattern)
                    && Bands.of(profile, pattern).stream()
                            .anyMatch(band -> mark.colours().containsKey(band.ink()))) {
                photos.put(pattern, marked(bitmaps.get(pattern), pattern, mark, 1));
                if (pattern == TestPattern.BLACK && side != null) {
                    sidePhoto = marked(
                            side,
                            pattern,
                            mark,
                            sideShare(Pose.middle(mark.truth().get(0).bounds())));
                }
            }
        }
        return analyzer.analyze(photos, sidePhoto).measurements();
    }

    Profile profile() {
        return profile;
    }

    @Override
    public String toString() {
        return name;
    }

    /** A flat mark is dimmer under the side light by as much as the seal on both sides of it. */
    private double sideShare(Point mm) {
        double margin = profile.geometry().marginMm();
        double sum = 0;
        for (double x :
                new double[] {0.7 - margin, profile.geometry().activeArea().widthMm() + margin - 0.7}) {
            Point seal = new Point(x, mm.y());
            sum += level(side, TestPattern.BLACK, seal, 0.2)[1]
                    / level(bitmaps.get(TestPattern.BLACK), TestPattern.BLACK, seal, 0.2)[1];
        }
        return sum / 2;
    }

    private Photo marked(Photo bitmap, TestPattern pattern, RandomMark mark, double lamp) {
        Bitmap picture = new Bitmap(bitmap.bytes().clone());
        Pose pose = unmarked.poses().get(pattern);
        boolean many = mark.truth().size() > 1;
        for (List<List<Point>> polygons :
                many ? mark.polygons().stream().map(List::of).toList() : List.of(mark.polygons())) {
            Box bounds = RandomMark.bounds(polygons.get(0));
            Rect part = picture.blocksAround(RandomMark.bounds(
                    inPixels(pose, Pose.corners(bounds.grownBy(0.3 + 3 * mark.softMm())))));
            byte[] pixels = picture.read(part);
            for (Bands.Band band : Bands.of(profile, pattern)) {
                if (mark.colours().containsKey(band.ink())) {
                    paint(
                            pixels,
                            shares(part, pose, polygons, band.box(), mark.softMm()),
                            light(band.ink(), mark.colours().get(band.ink()), Pose.middle(bounds), lamp));
                }
            }
            picture.write(part, compressed(part, pixels));
        }
        return new Photo(picture.bytes);
    }

    /** What the camera would record of a colour at one place: the ink there, plus the difference under that light. */
    private double[] light(Ink ink, Lab colour, Point mm, double lamp) {
        Box inner = profile.geometry().activeArea().grownBy(-1.5);
        Point near = new Point(
                Math.max(inner.xMm(), Math.min(inner.xMm() + inner.widthMm(), mm.x())),
                Math.max(inner.yMm(), Math.min(inner.yMm() + inner.heightMm(), mm.y())));
        TestPattern solid = TestPattern.valueOf(ink.name());
        double[] white = level(bitmaps.get(TestPattern.WHITE), TestPattern.WHITE, near, 1);
        double[] light = level(bitmaps.get(solid), solid, near, 1);
        Map<Ink, Lab> inks = unmarked.measurements().optical();
        Arrays.setAll(
                light,
                i -> lamp
                        * (light[i]
                                + white[i] / bgr(inks.get(Ink.WHITE))[i] * (bgr(colour)[i] - bgr(inks.get(ink))[i])));
        return light;
    }

    private double[] level(Photo bitmap, TestPattern pattern, Point mm, double reachMm) {
        Bitmap picture = new Bitmap(bitmap.bytes());
        Lattice lattice = Lattice.over(new Box(mm.x(), mm.y(), 0, 0).grownBy(reachMm), reachMm / 5);
        double[] level = new double[3];
        for (int cell = 0; cell < lattice.size(); cell++) {
            Point pixel = unmarked.poses().get(pattern).toPixel(lattice.centre(cell));
            for (int i = 0; i < level.length; i++) {
                level[i] += linear[picture.bytes[picture.offset((int) pixel.x(), (int) pixel.y()) + i] & 0xFF]
                        / lattice.size();
            }
        }
        return level;
    }

    private float[] shares(Rect part, Pose pose, List<List<Point>> polygons, Box band, double softMm) {
        try (Mats mats = new Mats()) {
            Mat shape = filled(part, pose, polygons, mats);
            Core.bitwise_and(shape, filled(part, pose, List.of(Pose.corners(band)), mats), shape);
            Mat shares = mats.create();
            Imgproc.resize(shape, shares, part.size(), 0, 0, Imgproc.INTER_AREA);
            shares.convertTo(shares, CvType.CV_32F, 1 / 255.0);
            return Grid.of(shares)
                    .blurred(Math.hypot(blurPx, softMm / pose.mmPerPx(band)))
                    .values();
        }
    }

    private static Mat filled(Rect part, Pose pose, List<List<Point>> polygons, Mats mats) {
        Mat mask = mats.own(Mat.zeros(SUPERSAMPLING * part.height, SUPERSAMPLING * part.width, CvType.CV_8U));
        List<MatOfPoint> contours = polygons.stream()
                .map(polygon -> mats.own(new MatOfPoint(inPixels(pose, polygon).stream()
                        .map(pixel -> new org.opencv.core.Point(
                                Math.floor(SUPERSAMPLING * (pixel.x() - part.x + 0.5)),
                                Math.floor(SUPERSAMPLING * (pixel.y() - part.y + 0.5))))
                        .toArray(org.opencv.core.Point[]::new))))
                .toList();
        Imgproc.fillPoly(mask, contours, new Scalar(255));
        return mask;
    }

    /** In steps of a millimetre, since the lens bends a long edge. */
    private static List<Point> inPixels(Pose pose, List<Point> polygon) {
        List<Point> pixels = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Point way = polygon.get((i + 1) % polygon.size()).minus(polygon.get(i));
            for (int step = 0, steps = (int) way.length() + 1; step < steps; step++) {
                pixels.add(pose.toPixel(polygon.get(i).plus(way.times((double) step / steps))));
            }
        }
        return pixels;
    }

    private void paint(byte[] pixels, float[] shares, double[] light) {
        for (int at = 0; at < pixels.length; at++) {
            double share = shares[at / 3];
            if (share > 1e-3) {
                double mixed = (1 - share) * linear[pixels[at] & 0xFF] + share * light[at % 3];
                int found = Arrays.binarySearch(linear, mixed);
                int above = Math.max(1, Math.min(255, found < 0 ? -found - 1 : found));
                pixels[at] = (byte) (mixed - linear[above - 1] < linear[above] - mixed ? above - 1 : above);
            }
        }
    }

    private static byte[] compressed(Rect part, byte[] pixels) {
        try (Mats mats = new Mats()) {
            Mat picture = mats.own(new Mat(part.size(), CvType.CV_8UC3));
            picture.put(0, 0, pixels);
            MatOfByte file = mats.own(new MatOfByte());
            Imgcodecs.imencode(
                    ".jpg", picture, file, mats.own(new MatOfInt(Imgcodecs.IMWRITE_JPEG_QUALITY, JPEG_QUALITY)));
            mats.own(Imgcodecs.imdecode(file, Imgcodecs.IMREAD_COLOR)).get(0, 0, pixels);
            return pixels;
        }
    }

    /** A 24-bit BMP file, whose rows run from the bottom up. */
    private static final class Bitmap {
        final byte[] bytes;
        final int start;
        final int width;
        final int height;

        Bitmap(byte[] bytes) {
            ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
            this.bytes = bytes;
            this.start = header.getInt(10);
            this.width = header.getInt(18);
            this.height = header.getInt(22);
        }

        int offset(int x, int y) {
            return start + (height - 1 - y) * ((3 * width + 3) / 4 * 4) + 3 * x;
        }

        Rect blocksAround(Box pixels) {
            int left = (int) Math.max(0, pixels.xMm()) / JPEG_BLOCK_PX * JPEG_BLOCK_PX;
            int top = (int) Math.max(0, pixels.yMm()) / JPEG_BLOCK_PX * JPEG_BLOCK_PX;
            int right = Math.min(width, ((int) (pixels.xMm() + pixels.widthMm()) / JPEG_BLOCK_PX + 1) * JPEG_BLOCK_PX);
            int bottom =
                    Math.min(height, ((int) (pixels.yMm() + pixels.heightMm()) / JPEG_BLOCK_PX + 1) * JPEG_BLOCK_PX);
            return new Rect(left, top, right - left, bottom - top);
        }

        byte[] read(Rect part) {
            byte[] pixels = new byte[3 * part.width * part.height];
            for (int y = 0; y < part.height; y++) {
                System.arraycopy(bytes, offset(part.x, part.y + y), pixels, 3 * y * part.width, 3 * part.width);
            }
            return pixels;
        }

        void write(Rect part, byte[] pixels) {
            for (int y = 0; y < part.height; y++) {
                System.arraycopy(pixels, 3 * y * part.width, bytes, offset(part.x, part.y + y), 3 * part.width);
            }
        }
    }

    /** Reflectance in the linear primaries of sRGB, blue first. */
    private static double[] bgr(Lab lab) {
        double x = 0.95047 * Lightness.luminance(lab.l() + 116 * lab.a() / 500);
        double y = Lightness.luminance(lab.l());
        double z = 1.08883 * Lightness.luminance(lab.l() - 116 * lab.b() / 200);
        return new double[] {
            0.0556 * x - 0.2040 * y + 1.0572 * z,
            -0.9693 * x + 1.8760 * y + 0.0416 * z,
            3.2405 * x - 1.5371 * y - 0.4985 * z
        };
    }
}
