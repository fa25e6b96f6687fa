package org.epdinspect.camera.picture;

import java.util.Arrays;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;

/**
 * Walks the coded data of a sequential JPEG scan without decoding it, to see whether every block is there. OpenCV
 * paints lost blocks grey or shifts the rest, and reports success; the result looks like a module's dead columns.
 */
final class JpegScan {
    /** For each next 16 bits: the code's length times 256 plus its symbol, or 0 if they begin no code. */
    static final class Codes {
        /** Webcams leave the tables out, and mean those of the standard's annex K. */
        static final Codes[] STANDARD_DC = {of(JPEGHuffmanTable.StdDCLuminance), of(JPEGHuffmanTable.StdDCChrominance)};

        static final Codes[] STANDARD_AC = {of(JPEGHuffmanTable.StdACLuminance), of(JPEGHuffmanTable.StdACChrominance)};

        private final short[] lookup = new short[1 << 16];

        Codes(short[] countsByLength, short[] symbols) {
            int next = 0;
            int symbol = 0;
            for (int length = 1; length <= countsByLength.length; length++) {
                int span = 1 << (16 - length);
                for (int i = 0; i < countsByLength[length - 1]; i++, next += span) {
                    Arrays.fill(lookup, next, next + span, (short) (length << 8 | symbols[symbol++]));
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
        int size = symbol(block.dc);
        held -= size & 15;
        for (int k = 1; size >= 0 && k < 64; ) {
            int symbol = symbol(block.ac);
            if (symbol <= 0) {
                return symbol == 0 && held >= 0;
            }
            held -= symbol & 15;
            k += (symbol >> 4) + 1;
            if (k > 64) {
                return false;
            }
        }
        return size >= 0 && held >= 0;
    }

    /** Negative if the bits begin no code, or have run out. */
    private int symbol(Codes codes) {
        if (held < 32) {
            if (held < 0) {
                return -1;
            }
            fill();
        }
        int entry = codes.lookup[(int) (held >= 16 ? bits >>> (held - 16) : bits << (16 - held)) & 0xFFFF];
        held -= entry >> 8;
        return entry == 0 ? -1 : entry & 0xFF;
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
