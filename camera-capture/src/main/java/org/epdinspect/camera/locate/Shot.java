package org.epdinspect.camera.locate;

import java.util.function.Predicate;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.TestPattern;

/**
 * One pattern's picture with the module located in it.
 *
 * @param lamp the light on this picture, as a multiple of the light at calibration
 */
public record Shot(TestPattern pattern, Exposure picture, Pose pose, Rgb lamp) {
    public Shot withPose(Pose other) {
        return new Shot(pattern, picture, other, lamp);
    }

    public Shot withLamp(Rgb other) {
        return new Shot(pattern, picture, pose, other);
    }

    public double luma(Point mm) {
        return picture.luma(pose.toPixel(mm)) / lamp.luma();
    }

    public Rgb colour(Point mm) {
        return picture.colour().nearest(pose.toPixel(mm)).over(lamp);
    }

    @Internal
    public Rgb fineColour(Point mm) {
        return picture.fineColour(pose.toPixel(mm)).over(lamp);
    }

    /** Whether all of the box is in the picture. */
    public boolean shows(Box box) {
        return Pose.corners(box).stream().allMatch(corner -> picture.contains(pose.toPixel(corner)));
    }

    public double blownShare(Box box) {
        return share(box, picture.clipping()::isBlown);
    }

    public double crushedShare(Box box) {
        return share(box, picture.clipping()::isCrushed);
    }

    private double share(Box box, Predicate<Point> ofPixel) {
        Lattice lattice = Lattice.over(box, 1);
        int count = 0;
        for (int cell = 0; cell < lattice.size(); cell++) {
            count += ofPixel.test(pose.toPixel(lattice.centre(cell))) ? 1 : 0;
        }
        return (double) count / lattice.size();
    }
}
