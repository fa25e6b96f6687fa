package org.epdinspect.camera.picture;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.epdinspect.camera.picture.JpegScan.Block;
import org.epdinspect.camera.picture.JpegScan.Codes;
import org.epdinspect.rules.text.Text;

/** A JPEG file's segments. Reading past the end of a segment throws {@link IndexOutOfBoundsException}. */
final class JpegFile {
    private static final int BASELINE = 0xC0;
    private static final int EXTENDED = 0xC1;
    private static final int PROGRESSIVE = 0xC2;
    private static final int TABLES = 0xC4;
    private static final int END = 0xD9;
    private static final int SCAN = 0xDA;
    private static final int RESTART_INTERVAL = 0xDD;
    private static final int PROFILE = 0xE2;
    private static final byte[] PROFILE_MARK = "ICC_PROFILE\0".getBytes(StandardCharsets.US_ASCII);

    /** {@code start} is that of its content, after the length. */
    private record Segment(int marker, int start, int end) {
        boolean isFrame() {
            return marker <= 0xCF && marker != TABLES && marker != 0xC8 && marker != 0xCC;
        }
    }

    private final byte[] file;
    private final List<Segment> segments = new ArrayList<>();
    private boolean ended;

    /** Skips whole segments, because an EXIF thumbnail has a size and an end marker of its own. */
    JpegFile(byte[] file) {
        this.file = file;
        int at = 2;
        while (at + 1 < file.length && !ended) {
            while (file[at] != -1 && at + 2 < file.length) {
                at++;
            }
            int marker = file[at] == -1 ? unsigned(at + 1) : 0;
            if (marker == END) {
                ended = true;
            } else if (marker < BASELINE || marker == 0xFF || (marker >= 0xD0 && marker <= 0xD8)) {
                at++;
            } else {
                segments.add(new Segment(marker, at + 4, at + 2 + word(at + 2)));
                at += 2 + word(at + 2);
            }
        }
    }

    PictureHeader header() {
        Segment frame = segments.stream().filter(Segment::isFrame).findFirst().orElse(null);
        if (frame == null) {
            return new PictureHeader(0, 0, ended);
        }
        PictureHeader header = new PictureHeader(
                word(frame.start + 3),
                word(frame.start + 1),
                ended,
                8,
                false,
                profile(),
                null,
                () -> hasAllBlocks(frame));
        if (unsigned(frame.start + 5) == 4) {
            return header.unusable(new Text("a CMYK JPEG", "CMYK 模式的 JPEG"));
        }
        return unsigned(frame.start) == 8
                ? header
                : header.unusable(Text.of("a JPEG of {0} bits", "{0} 位 JPEG", unsigned(frame.start)));
    }

    private ByteBuffer profile() {
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        int skipped = PROFILE_MARK.length + 2;
        for (Segment part : segments) {
            if (part.marker == PROFILE
                    && part.end - part.start > skipped
                    && Arrays.equals(
                            file, part.start, part.start + PROFILE_MARK.length, PROFILE_MARK, 0, PROFILE_MARK.length)) {
                profile.write(file, part.start + skipped, part.end - part.start - skipped);
            }
        }
        return ByteBuffer.wrap(profile.toByteArray());
    }

    /** Whether the coded data holds exactly the picture's blocks. Arithmetic coding is not checked. */
    private boolean hasAllBlocks(Segment frame) {
        Codes[] dc = {Codes.STANDARD_DC[0], Codes.STANDARD_DC[1], Codes.STANDARD_DC[1], Codes.STANDARD_DC[1]};
        Codes[] ac = {Codes.STANDARD_AC[0], Codes.STANDARD_AC[1], Codes.STANDARD_AC[1], Codes.STANDARD_AC[1]};
        if (frame.marker != BASELINE && frame.marker != EXTENDED) {
            return frame.marker != PROGRESSIVE || decodesWithoutLoss();
        }
        int interval = 0;
        try {
            for (Segment segment : segments) {
                if (segment.marker == TABLES) {
                    readTables(segment, dc, ac);
                } else if (segment.marker == RESTART_INTERVAL) {
                    interval = word(segment.start);
                } else if (segment.marker == SCAN && !isWhole(frame, segment, dc, ac, interval)) {
                    return false;
                }
            }
            return true;
        } catch (IndexOutOfBoundsException senseless) {
            return false;
        }
    }

    private void readTables(Segment segment, Codes[] dc, Codes[] ac) {
        for (int at = segment.start; at < segment.end; ) {
            short[] counts = unsignedBytes(at + 1, 16);
            int symbols = 0;
            for (short count : counts) {
                symbols += count;
            }
            Codes[] tables = unsigned(at) < 16 ? dc : ac;
            tables[unsigned(at) & 15] = new Codes(counts, unsignedBytes(at + 17, symbols));
            at += 17 + symbols;
        }
    }

    private boolean isWhole(Segment frame, Segment scan, Codes[] dc, Codes[] ac, int interval) {
        int[] samplingById = new int[256];
        int widest = 1;
        int tallest = 1;
        for (int i = 0; i < unsigned(frame.start + 5); i++) {
            int sampling = unsigned(frame.start + 7 + 3 * i);
            samplingById[unsigned(frame.start + 6 + 3 * i)] = sampling;
            widest = Math.max(widest, sampling >> 4);
            tallest = Math.max(tallest, sampling & 15);
        }
        // A scan of one component goes block by block; one of several interleaves them.
        boolean alone = unsigned(scan.start) == 1;
        int first = alone ? samplingById[unsigned(scan.start + 1)] : 0x11;
        List<Block> unit = new ArrayList<>();
        for (int i = 0; i < unsigned(scan.start); i++) {
            int sampling = alone ? 0x11 : samplingById[unsigned(scan.start + 1 + 2 * i)];
            int tables = unsigned(scan.start + 2 + 2 * i);
            for (int n = 0; n < (sampling >> 4) * (sampling & 15); n++) {
                unit.add(new Block(dc[tables >> 4], ac[tables & 15]));
            }
        }
        int across = (word(frame.start + 3) * (first >> 4) + 8 * widest - 1) / (8 * widest);
        int down = (word(frame.start + 1) * (first & 15) + 8 * tallest - 1) / (8 * tallest);
        return new JpegScan(file, scan.end).isWhole(unit.toArray(Block[]::new), (long) across * down, interval);
    }

    /** The JDK's decoder passes libjpeg's warnings on. It is too slow for every picture, and no camera is progressive. */
    private boolean decodesWithoutLoss() {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
        try (MemoryCacheImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(in, true, true);
            ImageReadParam thumbnail = reader.getDefaultReadParam();
            thumbnail.setSourceSubsampling(16, 16, 0, 0);
            reader.readRaster(0, thumbnail);
            return warnings.stream().noneMatch(warning -> warning.contains("corrupt"));
        } catch (IOException damaged) {
            return false;
        } finally {
            reader.dispose();
        }
    }

    private short[] unsignedBytes(int at, int count) {
        short[] values = new short[count];
        for (int i = 0; i < count; i++) {
            values[i] = (short) unsigned(at + i);
        }
        return values;
    }

    private int unsigned(int at) {
        return file[at] & 0xFF;
    }

    private int word(int at) {
        return unsigned(at) << 8 | unsigned(at + 1);
    }
}
