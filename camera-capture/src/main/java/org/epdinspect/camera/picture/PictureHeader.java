package org.epdinspect.camera.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/**
 * What a picture file says of itself, read without decoding it.
 *
 * @param complete false if the file ends early. A JPEG decoder would fill the rest with grey and report success.
 */
record PictureHeader(long width, long height, boolean complete) {
    private static final PictureHeader CUT_SHORT = new PictureHeader(0, 0, false);
    private static final int PNG_END = 0x49454E44;
    private static final int TIFF_WIDTH = 256;
    private static final int TIFF_HEIGHT = 257;
    private static final int TIFF_SHORT = 3;

    /** Empty unless the file is a JPEG, PNG, TIFF or BMP. */
    static Optional<PictureHeader> of(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        try {
            return Optional.ofNullable(
                    switch (unsigned16(bytes, 0)) {
                        case 0xFFD8 -> jpeg(bytes);
                        case 0x8950 -> png(bytes);
                        case 0x424D -> bmp(bytes.order(ByteOrder.LITTLE_ENDIAN));
                        case 0x4949 -> tiff(bytes.order(ByteOrder.LITTLE_ENDIAN));
                        case 0x4D4D -> tiff(bytes);
                        default -> null;
                    });
        } catch (IndexOutOfBoundsException pastTheEnd) {
            return Optional.of(CUT_SHORT);
        }
    }

    /** Skips whole segments, because an EXIF thumbnail has a size and an end marker of its own. */
    private static PictureHeader jpeg(ByteBuffer bytes) {
        int width = 0;
        int height = 0;
        int at = 2;
        while (at + 1 < bytes.limit()) {
            int marker = bytes.get(at) == -1 ? bytes.get(at + 1) & 0xFF : 0;
            if (marker == 0xD9) {
                return new PictureHeader(width, height, true);
            }
            if (marker < 0xC0 || marker == 0xFF || (marker >= 0xD0 && marker <= 0xD8)) {
                at++;
                continue;
            }
            if (width == 0 && marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC) {
                height = unsigned16(bytes, at + 5);
                width = unsigned16(bytes, at + 7);
            }
            at += 2 + unsigned16(bytes, at + 2);
        }
        return new PictureHeader(width, height, false);
    }

    private static PictureHeader png(ByteBuffer bytes) {
        boolean complete = false;
        for (long at = 8; at + 12 <= bytes.limit() && !complete; at += 12 + unsigned32(bytes, (int) at)) {
            complete = bytes.getInt((int) at + 4) == PNG_END;
        }
        return new PictureHeader(unsigned32(bytes, 16), unsigned32(bytes, 20), complete);
    }

    private static PictureHeader bmp(ByteBuffer bytes) {
        boolean complete = unsigned32(bytes, 2) <= bytes.limit();
        return bytes.getInt(14) == 12
                ? new PictureHeader(unsigned16(bytes, 18), unsigned16(bytes, 20), complete)
                : new PictureHeader(unsigned32(bytes, 18), Math.abs((long) bytes.getInt(22)), complete);
    }

    /** The decoder itself refuses a TIFF whose strips are missing. */
    private static PictureHeader tiff(ByteBuffer bytes) {
        int directory = bytes.getInt(4);
        long width = 0;
        long height = 0;
        for (int i = 0; i < unsigned16(bytes, directory); i++) {
            int entry = directory + 2 + 12 * i;
            int tag = unsigned16(bytes, entry);
            long value = unsigned16(bytes, entry + 2) == TIFF_SHORT
                    ? unsigned16(bytes, entry + 8)
                    : unsigned32(bytes, entry + 8);
            width = tag == TIFF_WIDTH ? Math.max(width, value) : width;
            height = tag == TIFF_HEIGHT ? Math.max(height, value) : height;
        }
        return new PictureHeader(width, height, true);
    }

    private static int unsigned16(ByteBuffer bytes, int at) {
        return Short.toUnsignedInt(bytes.getShort(at));
    }

    private static long unsigned32(ByteBuffer bytes, int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }
}
