package org.epdinspect.camera.light;

import java.util.Arrays;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.opencv.core.Mat;

/** A picture as square cells of mean colour. */
public record ColourCells(int cellPx, Grid red, Grid green, Grid blue) {
    private static final int SAMPLES_PER_SIDE = 3;

    /** Averages 8-bit BGR pixels through a table. A few pixels of each cell are enough, as cells are averaged again. */
    public static ColourCells of(Mat bgr, int cellPx, float[] table) {
        int width = Math.max(1, bgr.cols() / cellPx);
        int height = Math.max(1, bgr.rows() / cellPx);
        ColourCells cells =
                new ColourCells(cellPx, new Grid(width, height), new Grid(width, height), new Grid(width, height));
        int[] offsets = sampleOffsets(cellPx);
        byte[] row = new byte[3 * Math.max(cellPx, bgr.cols())];
        for (int y = 0; y < height; y++) {
            for (int offset : offsets) {
                bgr.get(Math.min(bgr.rows() - 1, y * cellPx + offset), 0, row);
                cells.addRow(y, row, offsets, table);
            }
        }
        return cells;
    }

    /** Three or four, symmetric about the cell's middle. */
    private static int[] sampleOffsets(int cellPx) {
        int count = SAMPLES_PER_SIDE + (cellPx + 1) % 2;
        int[] offsets = new int[count];
        for (int i = 0; i < (count + 1) / 2; i++) {
            offsets[i] = (2 * i + 1) * cellPx / (2 * count);
            offsets[count - 1 - i] = cellPx - 1 - offsets[i];
        }
        return offsets;
    }

    private void addRow(int y, byte[] row, int[] offsets, float[] table) {
        addRow(blue, y, row, 0, offsets, table);
        addRow(green, y, row, 1, offsets, table);
        addRow(red, y, row, 2, offsets, table);
    }

    /** The samples are written out, since a loop over so few costs more than they do. */
    private void addRow(Grid channel, int y, byte[] row, int start, int[] offsets, float[] table) {
        float share = 1f / (offsets.length * offsets.length);
        float[] cells = channel.values();
        int first = 3 * offsets[0];
        int second = 3 * offsets[1];
        int third = 3 * offsets[2];
        int last = 3 * offsets[offsets.length - 1];
        boolean four = offsets.length > SAMPLES_PER_SIDE;
        for (int cell = y * width(), end = cell + width(), at = start; cell < end; cell++, at += 3 * cellPx) {
            float sum = table[row[at + first] & 0xFF] + table[row[at + second] & 0xFF] + table[row[at + third] & 0xFF];
            cells[cell] += share * (four ? sum + table[row[at + last] & 0xFF] : sum);
        }
    }

    public int width() {
        return red.width();
    }

    public int height() {
        return red.height();
    }

    public Rgb at(int x, int y) {
        return new Rgb(red.at(x, y), green.at(x, y), blue.at(x, y));
    }

    /** The cell that holds a pixel. */
    public Rgb nearest(Point pixel) {
        int x = Math.max(0, Math.min(width() - 1, (int) ((pixel.x() + 0.5) / cellPx)));
        int y = Math.max(0, Math.min(height() - 1, (int) ((pixel.y() + 0.5) / cellPx)));
        return at(x, y);
    }

    public Point centre(int x, int y) {
        return new Point((x + 0.5) * cellPx - 0.5, (y + 0.5) * cellPx - 0.5);
    }

    /** A pixel coordinate as a cell coordinate. */
    public double toCell(double pixel) {
        return (pixel + 0.5) / cellPx - 0.5;
    }

    public Grid channel(int index) {
        return index == 0 ? red : index == 1 ? green : blue;
    }

    public Grid luma() {
        return Grid.of(width(), height(), (x, y) -> at(x, y).luma());
    }

    public ColourCells binned(int side) {
        return new ColourCells(cellPx * side, red.binned(side), green.binned(side), blue.binned(side));
    }

    /** One cell of {@link #binned}. */
    public Rgb meanOfBin(int binX, int binY, int side) {
        return new Rgb(
                meanOfBin(red, binX, binY, side),
                meanOfBin(green, binX, binY, side),
                meanOfBin(blue, binX, binY, side));
    }

    private static double meanOfBin(Grid channel, int binX, int binY, int side) {
        double sum = 0;
        for (int y = binY * side; y < (binY + 1) * side; y++) {
            for (int x = binX * side; x < (binX + 1) * side; x++) {
                sum += channel.at(x, y);
            }
        }
        return sum / (side * side);
    }

    /** True if the picture has no colour at all. */
    public boolean isGrey() {
        return Arrays.equals(red.values(), green.values()) && Arrays.equals(blue.values(), green.values());
    }

    ColourCells retouched(Point first, Point last, Retouching by) {
        ColourCells copy = new ColourCells(cellPx, red.copy(), green.copy(), blue.copy());
        for (int y = (int) Math.max(0, toCell(first.y())); y < Math.min(height(), toCell(last.y())); y++) {
            for (int x = (int) Math.max(0, toCell(first.x())); x < Math.min(width(), toCell(last.x())); x++) {
                Rgb bare = by.colour(centre(x, y), cellPx, at(x, y));
                for (int channel = 0; channel < 3; channel++) {
                    copy.channel(channel).set(x, y, bare.channel(channel));
                }
            }
        }
        return copy;
    }
}
