package org.epdinspect.camera.picture;

import java.nio.ByteBuffer;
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
        private static final int RUN_BITS = 11;

        /** By the next 16 bits; 0 if they begin no code. */
        private final short[] steps = new short[1 << 16];

        /** The same for the short codes, in a table that stays in the processor's cache. */
        private final short[] firsts = new short[1 << RUN_BITS];

        /** The sum of the steps of all codes that lie in those few bits. */
        private final short[] runs = new short[1 << RUN_BITS];

        Codes(short[] countsByLength, short[] symbols) {
            byte[] lengths = new byte[runs.length];
            int next = 0;
            int symbol = 0;
            for (int length = 1; length <= countsByLength.length; length++) {
                int span = 1 << (16 - length);
                for (int i = 0; i < countsByLength[length - 1]; i++, next += span) {
                    int runAndSize = symbols[symbol++];
                    int covered = runAndSize == 0 ? END_OF_BLOCK : (runAndSize >> 4) + 1;
                    short step = (short) (covered << 8 | (length + (runAndSize & 15)));
                    Arrays.fill(steps, next, next + span, step);
                    if (length <= RUN_BITS) {
                        Arrays.fill(lengths, next >> (16 - RUN_BITS), (next + span) >> (16 - RUN_BITS), (byte) length);
                    }
                }
            }
            for (int head = 0; head < runs.length; head++) {
                firsts[head] = lengths[head] == 0 ? 0 : steps[head << (16 - RUN_BITS)];
                runs[head] = run(head, lengths);
            }
        }

        /** @param lengths of the code that these first bits begin; 0 if it is longer */
        private short run(int head, byte[] lengths) {
            int sum = 0;
            for (int used = 0; used < RUN_BITS && sum >> 8 < END_OF_BLOCK; used = sum & 0xFF) {
                int rest = (head << used) & (runs.length - 1);
                int step = steps[rest << (16 - RUN_BITS)];
                // A sum of 64 coefficients or more must mean that a code ended the block.
                if (lengths[rest] == 0
                        || used + lengths[rest] > RUN_BITS
                        || (step >> 8 != END_OF_BLOCK && (sum + step) >> 8 >= END_OF_BLOCK)) {
                    break;
                }
                sum += step;
            }
            return (short) sum;
        }

        /** Of the code that a window of bits begins with. */
        private int step(long window) {
            int step = firsts[(int) (window >>> (Long.SIZE - RUN_BITS))];
            return step != 0 ? step : steps[(int) (window >>> (Long.SIZE - 16))];
        }

        private static Codes of(JPEGHuffmanTable table) {
            return new Codes(table.getLengths(), table.getValues());
        }
    }

    /** The tables of one block of a minimum coded unit. */
    record Block(Codes dc, Codes ac) {}

    private static final int BLOCK_SIZE = 64;
    private static final int RESTART = 0xD0;

    /** No block is longer, so a walk that passes the end of the data stays in the buffer until that is noticed. */
    private static final int MAX_BLOCK_BYTES = BLOCK_SIZE * Integer.BYTES + Long.BYTES;

    private final byte[] file;
    private int at;

    /** The data up to the next marker, without the zeros that follow each 0xFF. */
    private final ByteBuffer data;

    JpegScan(byte[] file, int start) {
        this.file = file;
        this.at = start;
        this.data = ByteBuffer.allocate(Math.max(0, file.length - start) + MAX_BLOCK_BYTES);
    }

    /** @param interval units from one restart marker to the next, or 0 */
    boolean isWhole(Block[] unit, long units, int interval) {
        long left = units;
        for (int restart = 0; ; restart++) {
            long now = interval == 0 ? left : Math.min(left, interval);
            if (!holds(unit, now, readToMarker() * Byte.SIZE)) {
                return false;
            }
            left -= now;
            if (left == 0) {
                return true;
            }
            while (at + 2 < file.length && file[at + 1] == -1) {
                at++;
            }
            if (at + 1 >= file.length || (file[at + 1] & 0xFF) != RESTART + restart % 8) {
                return false;
            }
            at += 2;
        }
    }

    /** Fills {@link #data}, and returns the number of its bytes. */
    private int readToMarker() {
        data.clear();
        while (true) {
            int from = at;
            while (at + 1 < file.length && file[at] != -1) {
                at++;
            }
            data.put(file, from, at - from);
            if (at + 1 >= file.length || file[at + 1] != 0) {
                return data.position();
            }
            data.put(file[at]);
            at += 2;
        }
    }

    /**
     * Many webcams put spare bytes before a marker, after a last byte that is padded as usual. Where the blocks end in
     * the middle of other data, the stream has slipped.
     */
    private boolean holds(Block[] unit, long units, int bits) {
        int bit = 0;
        for (long i = 0; i < units; i++) {
            for (Block block : unit) {
                bit = after(block, bit);
                if (bit > bits) {
                    return false;
                }
            }
        }
        int padding = -bit & (Byte.SIZE - 1);
        int pad = data.get(bit / Byte.SIZE) & ((1 << padding) - 1);
        return bit + padding == bits || pad == 0 || pad == (1 << padding) - 1;
    }

    /** The bit at which a block ends, or one past all data if it makes no sense. */
    private int after(Block block, int start) {
        long window = window(start);
        int step = block.dc.step(window);
        int bit = start + (step & 0xFF);
        window <<= step & 0xFF;
        short[] runs = block.ac.runs;
        for (int k = 1; step != 0; window = window(bit)) {
            // This loop is most of the work, so it takes several short codes at a time, short of a block's last.
            step = runs[(int) (window >>> (Long.SIZE - Codes.RUN_BITS))];
            boolean isRun = step != 0 && k + ((step >> 8) & (Codes.END_OF_BLOCK - 1)) < BLOCK_SIZE;
            step = isRun ? step : block.ac.step(window);
            bit += step & 0xFF;
            k += step >> 8;
            if (k >= BLOCK_SIZE) {
                return isRun || k == BLOCK_SIZE || step >> 8 == Codes.END_OF_BLOCK ? bit : Integer.MAX_VALUE;
            }
        }
        return Integer.MAX_VALUE;
    }

    /** At least 57 bits from this one on, the first one highest. */
    private long window(int bit) {
        return data.getLong(bit >>> 3) << (bit & 7);
    }
}
