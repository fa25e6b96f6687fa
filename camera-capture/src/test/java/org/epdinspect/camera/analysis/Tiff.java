package org.epdinspect.camera.analysis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntBinaryOperator;
import org.epdinspect.camera.picture.Photo;

/** Writes small 16-bit TIFF files of kinds that OpenCV does not write. */
record Tiff(boolean big, int photometric, int samples, int planar) {
    private static final int SIDE = 64;
    private static final int DATA_AT = 256;

    Photo of(IntBinaryOperator value) {
        int length = SIDE * SIDE * samples * 2;
        int[][] tags = {
            {256, SIDE},
            {257, SIDE},
            {258, 16},
            {259, 1},
            {262, photometric},
            {273, DATA_AT},
            {277, samples},
            {278, SIDE},
            {279, length},
            {284, planar}
        };
        ByteBuffer file = ByteBuffer.allocate(DATA_AT + length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) 0x4949);
        if (big) {
            file.putShort((short) 43).putInt(8).putLong(16).putLong(tags.length);
        } else {
            file.putShort((short) 42).putInt(8).putShort((short) tags.length);
        }
        for (int[] tag : tags) {
            file.putShort((short) tag[0]).putShort((short) 3);
            if (big) {
                file.putLong(1).putLong(tag[1]);
            } else {
                file.putInt(1).putInt(tag[1]);
            }
        }
        file.position(DATA_AT);
        for (int i = 0; i < length / 2; i++) {
            file.putShort((short) value.applyAsInt(i % SIDE, i / SIDE));
        }
        return new Photo(file.array());
    }
}
