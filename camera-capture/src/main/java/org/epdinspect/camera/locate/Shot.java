package org.epdinspect.camera.locate;

import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.numeric.Point;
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
}
