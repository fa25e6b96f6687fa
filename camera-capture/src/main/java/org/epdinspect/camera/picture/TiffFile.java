package org.epdinspect.camera.picture;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.epdinspect.rules.text.Text;

/** The tags of a TIFF or BigTIFF file's first picture. The decoder itself refuses a file whose strips are missing. */
final class TiffFile {
    private static final int BIG_TIFF = 43;
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int PHOTOMETRIC = 262;
    private static final int SAMPLES = 277;
    private static final int PLANAR = 284;
    private static final int SAMPLE_FORMAT = 339;
    private static final int PROFILE = 34675;
    private static final int DNG_VERSION = 50706;

    private record Tag(int start, int count, int bytesEach) {}

    private final ByteBuffer bytes;
    private final Map<Integer, Tag> tags = new HashMap<>();

    TiffFile(ByteBuffer bytes) {
        this.bytes = bytes;
        boolean big = number(2, 2) == BIG_TIFF;
        int wide = big ? 8 : 4;
        int directory = place(wide, wide);
        int entries = directory + (big ? 8 : 2);
        for (int i = 0; i < Math.min(number(directory, big ? 8 : 2), 0xFFFF); i++) {
            int entry = entries + (4 + 2 * wide) * i;
            int bytesEach =
                    switch ((int) number(entry + 2, 2)) {
                        case 3 -> 2;
                        case 4 -> 4;
                        case 16 -> 8;
                        default -> 1;
                    };
            int count = place(entry + 4, wide);
            int value = entry + 4 + wide;
            tags.putIfAbsent(
                    (int) number(entry, 2),
                    new Tag((long) count * bytesEach <= wide ? value : place(value, wide), count, bytesEach));
        }
    }

    PictureHeader header() {
        Tag profile = tags.get(PROFILE);
        int bits = (int) first(BITS, 1);
        long photometric = first(PHOTOMETRIC, 1);
        PictureHeader header = new PictureHeader(
                first(WIDTH, 0),
                first(HEIGHT, 0),
                true,
                bits,
                photometric == 0 && bits > 8,
                profile == null ? PictureHeader.NO_PROFILE : bytes.slice(profile.start, profile.count));
        // 0 and 1 are grey, 2 is RGB, 3 has a palette and 6 is YCbCr.
        if (tags.containsKey(DNG_VERSION) || photometric > 32_000) {
            return header.unusable(new Text("raw sensor data", "传感器原始数据"));
        }
        if (photometric > 3 && photometric != 6) {
            return header.unusable(new Text("a TIFF in CMYK, Lab or another colour model", "CMYK、Lab 或其他颜色模式的 TIFF"));
        }
        if (first(SAMPLE_FORMAT, 1) == 2 || (bits > 16 && first(SAMPLE_FORMAT, 1) != 3)) {
            return header.unusable(new Text("a TIFF of signed or 32-bit whole numbers", "有符号或 32 位整数的 TIFF"));
        }
        if (bits > 8 && first(SAMPLES, 1) > 1 && first(PLANAR, 1) == 2) {
            return header.unusable(Text.of("a planar TIFF of {0} bits", "{0} 位平面（planar）排列的 TIFF", bits));
        }
        return header;
    }

    private long first(int id, long absent) {
        Tag tag = tags.get(id);
        return tag == null ? absent : number(tag.start, tag.bytesEach);
    }

    /** An offset or count; one that no file can have points past the end of this one. */
    private int place(int at, int size) {
        long value = number(at, size);
        return value < 0 || value > bytes.limit() ? bytes.limit() : (int) value;
    }

    private long number(int at, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(bytes.get(at));
            case 2 -> Short.toUnsignedLong(bytes.getShort(at));
            case 4 -> Integer.toUnsignedLong(bytes.getInt(at));
            default -> bytes.getLong(at);
        };
    }
}
