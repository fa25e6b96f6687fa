package org.epdinspect.camera.calibration;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.locate.Distortion;
import org.epdinspect.camera.locate.Homography;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.CurveFit;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.text.Text;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.Size;
import org.opencv.core.TermCriteria;
import org.opencv.imgproc.Imgproc;

/**
 * The lens and the nest's plane, as the checkerboard shows them.
 *
 * @param pose from millimetres on the board, with its first inner corner at the origin
 */
record BoardView(Board board, Pose pose, double residualMm) {

    /** The corners may miss the lens model by this (rms). Higher accepts a warped board, and sizes err by as much. */
    private static final double MAX_RESIDUAL_MM = 0.025;

    private static final int SEARCH_SIDE_PX = 900;

    /** What a k2 or a centre's offset of 1 costs. Higher holds the lens model to k1 alone. */
    private static final int RESTRAINT_PX = 5;

    /** The places of the lens's unknowns. The centre's offset is a share of the radius. */
    private static final int K1 = 0;

    private static final int K2 = 1;
    private static final int CENTRE_X = 2;
    private static final int CENTRE_Y = 3;

    static BoardView of(Mat bgr, Board board) {
        List<Point> pixels = corners(bgr, board);
        Point along = pixels.get(1).minus(pixels.get(0));
        // The search may return the corners in mirrored order.
        double handed = Math.signum(along.cross(pixels.get(board.cornersAlong()).minus(pixels.get(0))));
        List<Point> places = new ArrayList<>();
        for (int i = 0; i < pixels.size(); i++) {
            int row = i / board.cornersAlong();
            places.add(new Point(i % board.cornersAlong(), handed > 0 ? row : board.cornersAcross() - 1 - row)
                    .times(board.squareMm()));
        }
        Distortion none = Distortion.none(bgr.cols(), bgr.rows());
        double[] steps = {1e-3, 1e-3, 1e-3, 1e-3};
        double[] found = CurveFit.minimise(trial -> misses(places, pixels, none, trial), new double[4], steps, 1e-5);
        Pose pose = pose(places, pixels, none, found);
        double squares = 0;
        for (int i = 0; i < pixels.size(); i++) {
            squares += Math.pow(pose.toModule(pixels.get(i)).distanceTo(places.get(i)), 2);
        }
        double residual = Math.sqrt(squares / pixels.size());
        if (!(residual <= MAX_RESIDUAL_MM)) {
            throw Refusals.board(
                    Text.of(
                            "The checkerboard's corners miss a flat, even grid by {0} mm; the limit is {1}.",
                            "棋盘格角点偏离平整均匀的网格 {0} mm；上限为 {1}。", residual, MAX_RESIDUAL_MM),
                    new Text("Mount it flat on glass or metal, and focus on it.", "请将其平整贴在玻璃或金属板上，并对其对焦。"));
        }
        return new BoardView(board, pose, residual);
    }

    /** Between the inner corners. */
    Box area() {
        return new Box(
                0, 0, (board.cornersAlong() - 1) * board.squareMm(), (board.cornersAcross() - 1) * board.squareMm());
    }

    /** The pose of a box that lies in the board's plane, unscaled, where a rough pose has it. */
    Pose inPlane(Pose rough, Box box) {
        Point pivot = Pose.middle(box);
        Point middle = Point.mean(Pose.corners(box).stream()
                .map(c -> pose.toModule(rough.toPixel(c)))
                .toList());
        double cosine = 0;
        double sine = 0;
        for (Point corner : Pose.corners(box)) {
            Point onBoard = pose.toModule(rough.toPixel(corner)).minus(middle);
            cosine += corner.minus(pivot).dot(onBoard);
            sine += corner.minus(pivot).cross(onBoard);
        }
        double scale = Math.hypot(cosine, sine) / (4 * pivot.dot(pivot));
        return pose.moved(Homography.similarity(pivot, Math.atan2(sine, cosine), scale, middle.minus(pivot)));
    }

    /** How much larger than the board says a module with this pose is: 0.01 for 1 %. */
    double scaleError(Pose module, Box box) {
        Point from = pose.toModule(module.toPixel(0, 0));
        Point to = pose.toModule(module.toPixel(box.widthMm(), box.heightMm()));
        return from.distanceTo(to) / Math.hypot(box.widthMm(), box.heightMm()) - 1;
    }

    private static List<Point> corners(Mat bgr, Board board) {
        try (Mats mats = new Mats()) {
            Mat grey = mats.create();
            Imgproc.cvtColor(bgr, grey, Imgproc.COLOR_BGR2GRAY);
            double scale = Math.min(1, (double) SEARCH_SIDE_PX / Math.max(grey.cols(), grey.rows()));
            Mat small = mats.create();
            Imgproc.resize(grey, small, new Size(), scale, scale, Imgproc.INTER_AREA);
            MatOfPoint2f found = mats.own(new MatOfPoint2f());
            Size size = new Size(board.cornersAlong(), board.cornersAcross());
            if (!Calib3d.findChessboardCorners(
                            small, size, found, Calib3d.CALIB_CB_ADAPTIVE_THRESH | Calib3d.CALIB_CB_FAST_CHECK)
                    && !Calib3d.findChessboardCornersSB(small, size, found, Calib3d.CALIB_CB_NORMALIZE_IMAGE)) {
                throw Refusals.board(
                        Text.of(
                                "No checkerboard with {0} × {1} inner corners was found.",
                                "未找到 {0} × {1} 个内角点的棋盘格。", board.cornersAlong(), board.cornersAcross()),
                        new Text(
                                "Show all of it, sharp and free of glare, and count the corners where four squares meet.",
                                "请使其完整、清晰、无反光，并按四格相交处清点角点数。"));
            }
            org.opencv.core.Point[] corners = found.toArray();
            for (org.opencv.core.Point corner : corners) {
                corner.x = (corner.x + 0.5) / scale - 0.5;
                corner.y = (corner.y + 0.5) / scale - 0.5;
            }
            found.fromArray(corners);
            double window = Math.rint(Math.hypot(corners[1].x - corners[0].x, corners[1].y - corners[0].y) / 4);
            Imgproc.GaussianBlur(grey, grey, new Size(), 1);
            Imgproc.cornerSubPix(
                    grey, found, new Size(window, window), new Size(-1, -1), new TermCriteria(3, 40, 0.002));
            return found.toList().stream()
                    .map(corner -> new Point(corner.x, corner.y))
                    .toList();
        }
    }

    private static Pose pose(List<Point> places, List<Point> pixels, Distortion none, double[] unknowns) {
        Distortion lens = new Distortion(
                none.centreXPx() + unknowns[CENTRE_X] * none.radiusPx(),
                none.centreYPx() + unknowns[CENTRE_Y] * none.radiusPx(),
                none.radiusPx(),
                unknowns[K1],
                unknowns[K2]);
        return new Pose(
                Homography.between(places, pixels.stream().map(lens::undo).toList()), lens);
    }

    /** In pixels. The last three keep k2 and the centre from following noise where the lens hardly distorts. */
    private static double[] misses(List<Point> places, List<Point> pixels, Distortion none, double[] unknowns) {
        Pose pose = pose(places, pixels, none, unknowns);
        double[] misses = new double[2 * places.size() + 3];
        for (int i = 0; i < places.size(); i++) {
            Point miss = pose.toPixel(places.get(i)).minus(pixels.get(i));
            misses[2 * i] = miss.x();
            misses[2 * i + 1] = miss.y();
        }
        for (int i = K2; i < unknowns.length; i++) {
            misses[misses.length - i] = RESTRAINT_PX * unknowns[i];
        }
        return misses;
    }
}
