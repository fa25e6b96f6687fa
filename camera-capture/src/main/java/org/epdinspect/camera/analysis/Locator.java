package org.epdinspect.camera.analysis;

import java.util.Optional;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.locate.Alignment;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.picture.WorkingPicture;
import org.epdinspect.rules.display.TestPattern;

/** Develops one module's pictures and finds the module in them. Any step may throw a station fault. */
interface Locator {
    Exposure develop(TestPattern pattern, WorkingPicture picture);

    void add(TestPattern pattern, Exposure picture);

    /** The pictures so far, on the display's pixel grid. Empty until enough have come; present once all have. */
    Optional<Alignment> alignment();

    /** The most blur that this station may have. */
    double maxBlurMm();

    /** Whether the glass's edge shows that the picture is in focus, whatever the ink shows. */
    boolean isGlassSharp(Shot shot);

    /** Throws if a shadow or stray light lies on the module. */
    void requireEvenLight(Alignment aligned);

    /** Throws if the light is too far from that at calibration to measure colour by. */
    void requireSteadyLamp(Shot shot);
}
