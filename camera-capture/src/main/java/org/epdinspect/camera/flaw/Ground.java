package org.epdinspect.camera.flaw;

import org.epdinspect.camera.numeric.Point;

/** What a part of the module would look like without flaws, in reflectance. */
interface Ground {
    /** The plain surface's own level. */
    double level(Point mm);

    /**
     * How far the picture is from what it should be. NaN where that is not known, or where a nearby edge alone moves
     * the picture by more than {@code tolerated}.
     */
    double deviation(Point mm, double tolerated);
}
