package org.epdinspect.camera.picture;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.zip.InflaterInputStream;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a picture file says of itself, read without decoding it.
 *
 * @param complete false if the file ends early. A JPEG decoder would fill the rest with grey and report success.
 * @param bits of one sample
 * @param inverted zero is white, and the decoder leaves it so
 * @param profile the embedded ICC profile; empty if there is none
 * @param unusable what the file is, if the decoder would misread it
 * @param hasAllData walks the coded data, where the decoder would not notice a loss
 */
record PictureHeader(
        long width,
        long height,
        boolean complete,
        int bits,
        boolean inverted,
        ByteBuffer profile,
        @Nullable Text unusable,
        BooleanSupplier hasAllData) {
    static final ByteBuffer NO_PROFILE = ByteBuffer.allocate(0);

    private static final PictureHeader CUT_SHORT = new PictureHeader(0, 0, false);
    private static final int PNG_END = 0x49454E44;
    private static final int PNG_PROFILE = 0x69434350;
    private static final int MAX_PROFILE_BYTES = 4_000_000;

    PictureHeader(long width, long height, boolean complete) {
        this(width, height, complete, 8, false, NO_PROFILE);
    }

    PictureHeader(long width, long height, boolean complete, int bits, boolean inverted, ByteBuffer profile) {
        this(width, height, complete, bits, inverted, profile, null, () -> true);
    }

    /** Empty unless the file is a JPEG, PNG, TIFF or BMP. */
    static Optional<PictureHeader> of(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        try {
            return Optional.ofNullable(
                    switch (unsigned16(bytes, 0)) {
                        case 0xFFD8 -> new JpegFile(file).header();
                        case 0x8950 -> png(file);
                        case 0x424D -> bmp(bytes.order(ByteOrder.LITTLE_ENDIAN));
                        case 0x4949 -> new TiffFile(bytes.order(ByteOrder.LITTLE_ENDIAN)).header();
                        case 0x4D4D -> new TiffFile(bytes).header();
                        default -> null;
                    });
        } catch (IndexOutOfBoundsException | IOException pastTheEnd) {
            return Optional.of(CUT_SHORT);
        }
    }

    PictureHeader unusable(Text what) {
        return new PictureHeader(width, height, complete, bits, inverted, profile, what, hasAllData);
    }

    private static PictureHeader png(byte[] file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        boolean complete = false;
        ByteBuffer profile = NO_PROFILE;
        for (long at = 8; at + 12 <= bytes.limit() && !complete; at += 12 + unsigned32(bytes, (int) at)) {
            int type = bytes.getInt((int) at + 4);
            complete = type == PNG_END;
            if (type == PNG_PROFILE) {
                profile = pngProfile(file, (int) at + 8);
            }
        }
        return new PictureHeader(unsigned32(bytes, 16), unsigned32(bytes, 20), complete, bytes.get(24), false, profile);
    }

    /** It follows its name, a zero and the method of compression. */
    private static ByteBuffer pngProfile(byte[] file, int start) throws IOException {
        int at = start;
        while (file[at] != 0) {
            at++;
        }
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(file, at + 2, file.length))) {
            return ByteBuffer.wrap(in.readNBytes(MAX_PROFILE_BYTES));
        }
    }

    private static PictureHeader bmp(ByteBuffer bytes) {
        boolean complete = unsigned32(bytes, 2) <= bytes.limit();
        return bytes.getInt(14) == 12
                ? new PictureHeader(unsigned16(bytes, 18), unsigned16(bytes, 20), complete)
                : new PictureHeader(unsigned32(bytes, 18), Math.abs((long) bytes.getInt(22)), complete);
    }

    private static int unsigned16(ByteBuffer bytes, int at) {
        return Short.toUnsignedInt(bytes.getShort(at));
    }

    private static long unsigned32(ByteBuffer bytes, int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }
}
