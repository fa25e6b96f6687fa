package org.epdinspect.camera.picture;

import java.util.Arrays;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;

/**
 * Walks the coded data of a sequential JPEG scan without decoding it, to see whether every block is there. OpenCV
 * paints lost blocks grey or shifts the rest, and reports success; the result looks like a module's dead columns.
 */
final class JpegScan {
    /** A Huffman table as steps: the coefficients that a code covers times 256, plus its bits with those of its value. */
    static final class Codes {
        /** Webcams leave the tables out, and mean those of the standard's annex K. */
        static final Codes[] STANDARD_DC = {of(JPEGHuffmanTable.StdDCLuminance), of(JPEGHuffmanTable.StdDCChrominance)};

        static final Codes[] STANDARD_AC = {of(JPEGHuffmanTable.StdACLuminance), of(JPEGHuffmanTable.StdACChrominance)};

        private static final int END_OF_BLOCK = 64;
        private static final int QUICK_BITS = 10;

        /** By the next 16 bits; 0 if they begin no code. */
        private final short[] steps = new short[1 << 16];

        /** The same for the short codes, in a table that stays in the processor's cache. */
        private final short[] quick = new short[1 << QUICK_BITS];

        Codes(short[] countsByLength, short[] symbols) {
            int next = 0;
            int symbol = 0;
            for (int length = 1; length <= countsByLength.length; length++) {
                int span = 1 << (16 - length);
                for (int i = 0; i < countsByLength[length - 1]; i++, next += span) {
                    int runAndSize = symbols[symbol++];
                    int covered = runAndSize == 0 ? END_OF_BLOCK : (runAndSize >> 4) + 1;
                    short step = (short) (covered << 8 | (length + (runAndSize & 15)));
                    Arrays.fill(steps, next, next + span, step);
                    if (length <= QUICK_BITS) {
                        Arrays.fill(quick, next >> (16 - QUICK_BITS), (next + span) >> (16 - QUICK_BITS), step);
                    }
                }
            }
        }

        private static Codes of(JPEGHuffmanTable table) {
            return new Codes(table.getLengths(), table.getValues());
        }
    }

    /** The tables of one block of a minimum coded unit. */
    record Block(Codes dc, Codes ac) {}

    private static final int RESTART = 0xD0;

    private final byte[] file;
    private int at;
    private long bits;
    private int held;

    JpegScan(byte[] file, int start) {
        this.file = file;
        this.at = start;
    }

    /** @param interval units from one restart marker to the next, or 0 */
    boolean isWhole(Block[] unit, long units, int interval) {
        long left = units;
        for (int restart = 0; ; restart++) {
            long now = interval == 0 ? left : Math.min(left, interval);
            for (long i = 0; i < now; i++) {
                for (Block block : unit) {
                    if (!skip(block)) {
                        return false;
                    }
                }
            }
            left -= now;
            if (!endsCleanly()) {
                return false;
            }
            if (left == 0) {
                return true;
            }
            if (at + 1 >= file.length || (file[at + 1] & 0xFF) != RESTART + restart % 8) {
                return false;
            }
            at += 2;
        }
    }

    private boolean skip(Block block) {
        int step = next(block.dc);
        short[] quick = block.ac.quick;
        for (int k = 1; step != 0; ) {
            // This loop is most of the work, so it looks the common short codes up itself.
            step = held >= 32 ? quick[(int) (bits >>> (held - Codes.QUICK_BITS)) & (quick.length - 1)] : 0;
            if (step == 0) {
                step = next(block.ac);
            } else {
                held -= step & 0xFF;
            }
            k += step >> 8;
            if (k >= 64) {
                return held >= 0 && (k == 64 || step >> 8 == Codes.END_OF_BLOCK);
            }
        }
        return false;
    }

    /** Takes one code with its value. 0 if the bits begin no code, or have run out. */
    private int next(Codes codes) {
        if (held < 0) {
            return 0;
        }
        fill();
        int step = codes.steps[(int) (held >= 16 ? bits >>> (held - 16) : bits << (16 - held)) & 0xFFFF];
        held -= step & 0xFF;
        return step;
    }

    private void fill() {
        while (held <= 56 && !atMarker()) {
            byte next = file[at];
            at += next == -1 ? 2 : 1;
            bits = bits << 8 | (next & 0xFF);
            held += 8;
        }
    }

    private boolean atMarker() {
        return at + 1 >= file.length || (file[at] == -1 && file[at + 1] != 0);
    }

    /**
     * Moves to the next marker. Many webcams put spare bytes before it, after a last byte that is padded as usual.
     * Where the blocks end in the middle of other data, the stream has slipped.
     */
    private boolean endsCleanly() {
        int padding = held % 8;
        long pad = (bits >>> (held - padding)) & ((1L << padding) - 1);
        boolean spare = held >= 8 || !atMarker();
        held = 0;
        while (at + 1 < file.length && !(atMarker() && file[at + 1] != -1)) {
            at++;
        }
        return !spare || pad == 0 || pad == (1L << padding) - 1;
    }
}
