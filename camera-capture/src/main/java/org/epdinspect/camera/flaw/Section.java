package org.epdinspect.camera.flaw;

import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;

/** A picture's reflectance on a short line across one side of the glass. */
final class Section {
    private final Exposure picture;
    private final Point pixel;
    private final Point perMm;
    private final double perLamp;

    /** Depths count inwards from {@code insetMm}. */
    Section(Shot shot, Side side, Box glass, double alongMm, double insetMm) {
        this.picture = shot.picture();
        this.pixel = shot.pose().toPixel(side.at(glass, alongMm, insetMm));
        this.perMm = shot.pose().toPixel(side.at(glass, alongMm, insetMm + 1)).minus(pixel);
        this.perLamp = 1 / shot.lamp().luma();
    }

    double at(double depthMm) {
        return perLamp
                * picture.luma((float) (pixel.x() + depthMm * perMm.x()), (float) (pixel.y() + depthMm * perMm.y()));
    }
}
