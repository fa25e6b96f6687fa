package org.epdinspect.camera.calibration;

import java.util.Map;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Lab;

/**
 * All that a calibration is made from.
 *
 * @param flat a plain grey card that fills the view
 * @param checkerboard the board, lying at the panel's height
 * @param reference the capture set of a known good module
 * @param referenceColours that module's inks, from a spectrophotometer
 */
public record Targets(
        Photo flat,
        Photo checkerboard,
        Board board,
        Map<TestPattern, Photo> reference,
        Map<Ink, Lab> referenceColours) {}
