package org.epdinspect.rules.display;

/**
 * A module's dimensions. Module coordinates are in millimetres from the outer corner of pixel (0, 0): x along a row, y
 * along a column. The flex cable is beyond the last row.
 *
 * @param marginMm from the active area to the glass edge, on both long sides and at the end away from the flex cable
 */
public record Geometry(
        int columns,
        int rows,
        double pitchXMm,
        double pitchYMm,
        double outlineWidthMm,
        double outlineHeightMm,
        double marginMm) {

    /** Zone A. */
    public Box activeArea() {
        return new Box(0, 0, columns * pitchXMm, rows * pitchYMm);
    }

    /** The glass. What lies in it and outside the active area is Zone B. */
    public Box outline() {
        return new Box(-marginMm, -marginMm, outlineWidthMm, outlineHeightMm);
    }
}
