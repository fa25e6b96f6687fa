package org.epdinspect.camera.calibration;

import java.util.Map;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Lab;
import org.jspecify.annotations.Nullable;

/**
 * All that a calibration is made from.
 *
 * @param flat a plain grey card that fills the view
 * @param checkerboard the board, lying at the panel's height
 * @param reference the capture set of a known good module
 * @param referenceColours that module's inks, from a spectrophotometer
 * @param side that module's black pattern under the side light, if the station has one
 */
public record Targets(
        Photo flat,
        Photo checkerboard,
        Board board,
        Map<TestPattern, Photo> reference,
        Map<Ink, Lab> referenceColours,
        @Nullable Photo side) {
    /** For a station without a side light. */
    public Targets(
            Photo flat,
            Photo checkerboard,
            Board board,
            Map<TestPattern, Photo> reference,
            Map<Ink, Lab> referenceColours) {
        this(flat, checkerboard, board, reference, referenceColours, null);
    }

    public Targets withSide(@Nullable Photo photo) {
        return new Targets(flat, checkerboard, board, reference, referenceColours, photo);
    }
}
