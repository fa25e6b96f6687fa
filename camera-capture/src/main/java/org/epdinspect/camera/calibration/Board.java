package org.epdinspect.camera.calibration;

import org.epdinspect.rules.text.BadInput;

/** A printed checkerboard, counted in inner corners. Other numbers than it can have are a {@link BadInput}. */
public record Board(int cornersAlong, int cornersAcross, double squareMm) {
    private static final int MIN_CORNERS = 3;
    private static final int MAX_CORNERS = 60;

    public Board {
        if (Math.min(cornersAlong, cornersAcross) < MIN_CORNERS
                || Math.max(cornersAlong, cornersAcross) > MAX_CORNERS) {
            throw new BadInput(
                    "A checkerboard has {0} to {1} inner corners each way, not {2} × {3}.",
                    "棋盘格每个方向应有 {0} 至 {1} 个内角点，而不是 {2} × {3}。", MIN_CORNERS, MAX_CORNERS, cornersAlong, cornersAcross);
        }
        if (!(squareMm >= 0.5 && squareMm <= 50)) {
            throw new BadInput(
                    "A checkerboard's square is 0.5 to 50 mm, not {0}.", "棋盘格方格边长应为 0.5 至 50 mm，而不是 {0}。", squareMm);
        }
    }
}
