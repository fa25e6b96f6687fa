package org.epdinspect.camera.calibration;

import java.util.Map;
import org.epdinspect.camera.colour.ColourModel;
import org.epdinspect.camera.colour.NestLight;
import org.epdinspect.camera.flaw.BorderMap;
import org.epdinspect.camera.light.FlatField;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.light.ToneCurve;
import org.epdinspect.camera.locate.Landmarks;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.TestPattern;

/**
 * What the analysis takes from a calibration. Internal to this module. It is stored with all of its parts, so their
 * components are a file format. Pixels are those of a {@code WorkingPicture}.
 *
 * @param grey true if the camera gives no colour
 * @param developedMmPerPx the scale that sets the size of the colour cells
 * @param pose of the reference module
 * @param white how a perfect white would look
 */
public record Optics(
        Geometry geometry,
        int width,
        int height,
        boolean grey,
        double blurMm,
        double developedMmPerPx,
        ToneCurve tone,
        FlatField flat,
        Pose pose,
        Landmarks landmarks,
        Rgb white,
        Map<TestPattern, NestLight> nest,
        ColourModel colour,
        BorderMap border) {

    public double mmPerPx() {
        return pose.mmPerPx(geometry.activeArea());
    }
}
