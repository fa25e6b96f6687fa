package org.epdinspect.camera.light;

import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.Internal;

/** Takes something that lies over a part of the scene out of a picture's light. */
@Internal
public interface Retouching {
    /** The luma that a pixel would have without it. */
    float luma(float x, float y, float seen);

    /** The same for the mean colour of a square of pixels around one. */
    Rgb colour(Point pixel, double sidePx, Rgb seen);
}
