package org.epdinspect.camera.flaw;

import java.util.Comparator;
import java.util.List;

/**
 * What one search found.
 *
 * @param complete false if there was more than could be sized, so that a flaw may have been missed
 */
record Search(List<Figure> figures, boolean complete) {
    /** Blobs or clusters sized in one search of one picture. Raising it costs time, and only on a ruined module. */
    static final int MAX_SIZED = 500;

    /** Beyond this area in mm², a blob's contrast alone decides how soon it is sized. */
    private static final double TELLING_AREA_MM2 = 0.1;

    /** As many as are sized, and of more, those that are likeliest to count. */
    static List<Blob> gravest(List<Blob> blobs) {
        return blobs.size() <= MAX_SIZED
                ? blobs
                : blobs.stream()
                        .sorted(Comparator.comparingDouble(
                                blob -> -Math.abs(blob.peak()) * Math.min(TELLING_AREA_MM2, blob.areaMm2())))
                        .limit(MAX_SIZED)
                        .toList();
    }
}
