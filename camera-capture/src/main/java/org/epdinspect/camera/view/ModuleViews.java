package org.epdinspect.camera.view;

import java.util.List;
import java.util.Locale;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.Photos;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.Zone;
import org.opencv.core.Mat;
import org.opencv.core.Point;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** JPEG views of a photo. Upright means that pixel (0, 0) is at the top left and the flex cable at the bottom. */
public final class ModuleViews {
    private static final double MAX_PIXELS = 16e6;
    private static final double MARKED_PX_PER_MM = 24;
    private static final double MARKED_MARGIN_MM = 1.5;
    private static final int MAX_LABELS = 40;
    private static final Scalar ZONE_A_FLAW = new Scalar(0, 230, 255);
    private static final Scalar ZONE_B_FLAW = new Scalar(255, 220, 0);
    private static final Scalar ON_FILM = new Scalar(255, 150, 230);
    private static final Scalar GUIDE = new Scalar(90, 200, 60);
    private static final Scalar DARK = new Scalar(20, 20, 20);
    private static final Scalar LIGHT = new Scalar(255, 255, 255);

    private ModuleViews() {}

    /** Exactly this box. The scale is lowered if the view would have more than 16 megapixels. */
    public static Photo upright(Photo photo, Pose pose, Box box, double pxPerMm) {
        try (Mats mats = new Mats()) {
            return Photos.jpeg(rectified(photo, pose, lattice(box, pxPerMm), mats));
        }
    }

    /** The whole module, upright, with Zone A, a scale, and each flaw boxed and labelled with its number, L and W. */
    public static Photo marked(Photo photo, Pose pose, Geometry geometry, List<Flaw> flaws) {
        return marked(photo, pose, geometry, flaws, MARKED_PX_PER_MM);
    }

    /** The same at another scale. On a small view, a flaw's label is its number alone. */
    public static Photo marked(Photo photo, Pose pose, Geometry geometry, List<Flaw> flaws, double pxPerMm) {
        Lattice lattice = lattice(geometry.outline().grownBy(MARKED_MARGIN_MM), pxPerMm);
        try (Mats mats = new Mats()) {
            Mat view = rectified(photo, pose, lattice, mats);
            frame(view, lattice, geometry.activeArea(), GUIDE, 1);
            for (int i = 0; i < flaws.size(); i++) {
                Flaw flaw = flaws.get(i);
                Scalar colour = flaw.onSurface() ? ON_FILM : flaw.zone() == Zone.A ? ZONE_A_FLAW : ZONE_B_FLAW;
                Box box = flaw.bounds().grownBy(Math.max(0.35, 6 * lattice.stepXMm()));
                frame(view, lattice, box, DARK, 4);
                frame(view, lattice, box, colour, 2);
                if (i < MAX_LABELS) {
                    String text = pxPerMm < MARKED_PX_PER_MM / 2
                            ? String.valueOf(i + 1)
                            : String.format(Locale.ROOT, "%d: %.2f x %.2f", i + 1, flaw.lengthMm(), flaw.widthMm());
                    label(view, text, new Point(lattice.column(box.xMm()), lattice.row(box.yMm()) - 8), colour);
                }
            }
            Point end = new Point(12 + 5 / lattice.stepXMm(), 14);
            Imgproc.line(view, new Point(12, 14), end, DARK, 5);
            Imgproc.line(view, new Point(12, 14), end, LIGHT, 2);
            label(view, "5 mm", new Point(end.x + 10, 20), LIGHT);
            return Photos.jpeg(view);
        }
    }

    /** The photo as taken, no larger than this on its longer side. */
    public static Photo thumbnail(Photo photo, int maxSidePx) {
        try (Mats mats = new Mats()) {
            Mat picture = Photos.decode(photo, mats);
            double scale = Math.min(1, (double) maxSidePx / Math.max(picture.cols(), picture.rows()));
            Size size = new Size(
                    Math.max(1, Math.rint(picture.cols() * scale)), Math.max(1, Math.rint(picture.rows() * scale)));
            Mat small = mats.create();
            Imgproc.resize(picture, small, size, 0, 0, Imgproc.INTER_AREA);
            return Photos.jpeg(small);
        }
    }

    private static Lattice lattice(Box box, double pxPerMm) {
        if (!(box.widthMm() > 0 && box.heightMm() > 0 && pxPerMm > 0)) {
            throw new IllegalArgumentException("A view needs a positive size and scale: " + box + ", " + pxPerMm);
        }
        double byArea = Math.sqrt(MAX_PIXELS / (box.widthMm() * box.heightMm()));
        double bySide = 16_000 / Math.max(box.widthMm(), box.heightMm());
        return Lattice.over(box, 1 / Math.min(pxPerMm, Math.min(byArea, bySide)));
    }

    private static Mat rectified(Photo photo, Pose inPhoto, Lattice lattice, Mats mats) {
        double wanted = lattice.stepXMm() / inPhoto.mmPerPx(lattice.box());
        int divisor = wanted > 3.3 ? 4 : wanted > 1.8 ? 2 : 1;
        Mat picture = Photos.decodeReduced(photo, divisor, mats);
        Pose pose = inPhoto.scaled(1.0 / divisor);
        double shrink = lattice.stepXMm() / pose.mmPerPx(lattice.box());
        if (shrink > 1.5) {
            int side = 2 * (int) Math.min(50, shrink / 2 + 0.25) + 1;
            Imgproc.blur(picture, picture, new Size(side, side));
        }
        Grid xs = new Grid(lattice.width(), lattice.height());
        Grid ys = new Grid(lattice.width(), lattice.height());
        for (int cell = 0; cell < lattice.size(); cell++) {
            var pixel = pose.toPixel(lattice.centre(cell));
            xs.values()[cell] = (float) pixel.x();
            ys.values()[cell] = (float) pixel.y();
        }
        Mat view = mats.create();
        Imgproc.remap(picture, view, xs.toMat(mats), ys.toMat(mats), Imgproc.INTER_CUBIC);
        return view;
    }

    private static void frame(Mat view, Lattice lattice, Box box, Scalar colour, int thickness) {
        Point from = new Point(lattice.column(box.xMm()), lattice.row(box.yMm()));
        Point to = new Point(lattice.column(box.xMm() + box.widthMm()), lattice.row(box.yMm() + box.heightMm()));
        Imgproc.rectangle(view, from, to, colour, thickness);
    }

    private static void label(Mat view, String text, Point wanted, Scalar colour) {
        Size size = Imgproc.getTextSize(text, Imgproc.FONT_HERSHEY_SIMPLEX, 0.5, 1, new int[1]);
        Point at = new Point(
                Math.max(4, Math.min(view.cols() - size.width - 4, wanted.x)), Math.max(size.height + 4, wanted.y));
        Point topLeft = new Point(at.x - 3, at.y - size.height - 3);
        Imgproc.rectangle(view, topLeft, new Point(at.x + size.width + 2, at.y + 4), DARK, Imgproc.FILLED);
        Imgproc.putText(view, text, at, Imgproc.FONT_HERSHEY_SIMPLEX, 0.5, colour, 1, Imgproc.LINE_AA);
    }
}
