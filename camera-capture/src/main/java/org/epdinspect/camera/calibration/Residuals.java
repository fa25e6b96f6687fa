package org.epdinspect.camera.calibration;

/**
 * What a calibration leaves unexplained on its own targets.
 *
 * @param lensMm the root mean square miss of the checkerboard's corners
 * @param scalePercent by how much the reference module is larger than the checkerboard says
 * @param flatL the reference module's most uneven cell after correction, in L*
 * @param colourDeltaE the largest error of an ink on the reference module's bars
 */
public record Residuals(double lensMm, double scalePercent, double flatL, double colourDeltaE) {}
