package org.epdinspect.camera.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.epdinspect.camera.light.Developer;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.Photos;
import org.opencv.core.Mat;

/**
 * Focus and exposure of any one photo, with no calibration.
 *
 * @param edgesFound false if the view is plain, so that focus cannot be judged and {@code blurPx} is 0
 * @param blurPx the sigma of the blur at the strongest edges; about 1 when sharp
 * @param brightLevel the code value (0 to 255) that the brightest 2 % of the picture exceed
 * @param darkLevel the code value that the darkest 2 % stay under
 * @param clippedShare of the picture, from 0 to 1, in which a channel is at the top of its range
 */
public record PictureQuality(
        int width,
        int height,
        boolean grey,
        boolean edgesFound,
        double blurPx,
        int brightLevel,
        int darkLevel,
        double clippedShare) {
    private record Edge(Point pixel, Point slope) {}

    private static final int EDGES = 200;
    private static final double MIN_EDGE_CONTRAST = 0.25;

    public static PictureQuality of(Photo photo) {
        Exposure picture;
        try (Mats mats = new Mats()) {
            Mat bgr = Photos.decode(photo, mats);
            picture = Developer.plain(bgr.cols(), bgr.rows()).develop(bgr);
        }
        Samples codes = new Samples();
        int clipped = 0;
        for (int y = 0; y < picture.colour().height(); y++) {
            for (int x = 0; x < picture.colour().width(); x++) {
                codes.add(picture.code(picture.colour().centre(x, y)));
                clipped += picture.clipping().isBlown(picture.colour().centre(x, y)) ? 1 : 0;
            }
        }
        Samples blurs = new Samples();
        strongestEdges(picture).forEach(edge -> blurs.add(blurAt(picture, edge)));
        boolean found = blurs.size() >= EDGES / 4;
        return new PictureQuality(
                picture.width(),
                picture.height(),
                picture.isGrey(),
                found,
                found ? blurs.median() : 0,
                (int) codes.quantile(0.98),
                (int) codes.quantile(0.02),
                (double) clipped / codes.size());
    }

    private static List<Edge> strongestEdges(Exposure picture) {
        Grid luma = picture.colour().luma().blurred(1);
        List<Edge> edges = new ArrayList<>();
        for (int y = 2; y < luma.height() - 2; y++) {
            for (int x = 2; x < luma.width() - 2; x++) {
                Point slope = new Point(luma.at(x + 2, y) - luma.at(x - 2, y), luma.at(x, y + 2) - luma.at(x, y - 2));
                if (slope.length() > MIN_EDGE_CONTRAST * luma.at(x, y) + 0.005) {
                    edges.add(new Edge(picture.colour().centre(x, y), slope));
                }
            }
        }
        edges.sort(Comparator.comparingDouble(edge -> -edge.slope.length()));
        return edges.subList(0, Math.min(EDGES, edges.size()));
    }

    /** A step blurred by a Gaussian rises by its height over sigma × √(2π) at its steepest. */
    private static double blurAt(Exposure picture, Edge edge) {
        Point direction = edge.slope.unit();
        double least = Double.MAX_VALUE;
        double most = 0;
        double steepest = 1e-6;
        int reach = 8 * picture.colour().cellPx();
        for (int i = -reach; i <= reach; i++) {
            double here = picture.luma(edge.pixel.plus(direction.times(i / 2.0)));
            least = Math.min(least, here);
            most = Math.max(most, here);
            steepest = Math.max(steepest, picture.luma(edge.pixel.plus(direction.times(i / 2.0 + 1))) - here);
        }
        return (most - least) / steepest / Math.sqrt(2 * Math.PI);
    }
}
