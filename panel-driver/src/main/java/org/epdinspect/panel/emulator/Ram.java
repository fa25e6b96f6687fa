package org.epdinspect.panel.emulator;

import java.util.Random;

/** A chip's RAM planes and the address counter that they share. X counts bytes and Y counts rows. */
final class Ram {
    private final int width;
    private final int height;
    private final byte[][] planes;
    final Axis x = new Axis();
    final Axis y = new Axis();
    private boolean yFirst;

    /** One direction of the counter, with its window. */
    static final class Axis {
        int start;
        int end;
        int at;
        private int step = 1;

        void window(int first, int last) {
            start = first;
            end = last;
            at = first;
        }

        /** Returns whether it wrapped. A counter outside the window runs on until it meets the window's end. */
        private boolean advance() {
            boolean wraps = at == end;
            at = wraps ? start : at + step;
            return wraps;
        }
    }

    Ram(int planeCount, int width, int height) {
        this.width = width;
        this.height = height;
        this.planes = new byte[planeCount][width * height];
    }

    void fillWithNoise(Random random) {
        for (byte[] plane : planes) {
            random.nextBytes(plane);
        }
    }

    void entryMode(int mode) {
        x.step = (mode & 1) != 0 ? 1 : -1;
        y.step = (mode & 2) != 0 ? 1 : -1;
        yFirst = (mode & 4) != 0;
    }

    /** A byte addressed beyond the RAM is lost. */
    void write(int plane, int value) {
        if (x.at >= 0 && x.at < width && y.at >= 0 && y.at < height) {
            planes[plane][y.at * width + x.at] = (byte) value;
        }
        if ((yFirst ? y : x).advance()) {
            (yFirst ? x : y).advance();
        }
    }

    boolean holds(int column, int row) {
        return column >= 0 && column < width * 8 && row >= 0 && row < height;
    }

    boolean bit(int plane, int column, int row) {
        return (planes[plane][row * width + column / 8] & (0x80 >> (column % 8))) != 0;
    }
}
