package org.epdinspect.camera.locate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;

/** An upright grid of cells on the module, from the outer corner of its first cell. */
public record Lattice(double leftMm, double topMm, double stepXMm, double stepYMm, int width, int height) {
    /** Within a tile of this size, a pose is affine to well under a tenth of a pixel. */
    private static final double TILE_MM = 1.1;

    /** From this many pixels a cell, one bilinear sample would skip some of them. */
    private static final double SPARSE_PX = 2.6;

    private static final Box NOWHERE = new Box(0, 0, -1, -1);

    public static Lattice over(Box box, double stepMm) {
        int width = (int) Math.max(1, Math.round(box.widthMm() / stepMm));
        int height = (int) Math.max(1, Math.round(box.heightMm() / stepMm));
        return new Lattice(box.xMm(), box.yMm(), box.widthMm() / width, box.heightMm() / height, width, height);
    }

    /** One cell for each display pixel. */
    public static Lattice ofPixels(Geometry geometry) {
        return new Lattice(0, 0, geometry.pitchXMm(), geometry.pitchYMm(), geometry.columns(), geometry.rows());
    }

    /** What to add to a cell's index to reach its eight neighbours, the nearest four first. */
    public int[] neighbours() {
        return new int[] {-1, 1, -width, width, -width - 1, -width + 1, width - 1, width + 1};
    }

    /** Takes a cell, and all that hang together with it, out of a set that holds none of the outermost cells. */
    public List<Integer> takeConnected(BitSet cells, int first) {
        List<Integer> taken = new ArrayList<>(List.of(first));
        cells.clear(first);
        int[] neighbours = neighbours();
        for (int next = 0; next < taken.size(); next++) {
            for (int step : neighbours) {
                int cell = taken.get(next) + step;
                if (cells.get(cell)) {
                    cells.clear(cell);
                    taken.add(cell);
                }
            }
        }
        return taken;
    }

    public double xMm(double column) {
        return leftMm + (column + 0.5) * stepXMm;
    }

    public double yMm(double row) {
        return topMm + (row + 0.5) * stepYMm;
    }

    public Point centre(int cell) {
        int row = cell / width;
        return new Point(xMm(cell % width), yMm(row));
    }

    public double column(double xMm) {
        return (xMm - leftMm) / stepXMm - 0.5;
    }

    public double row(double yMm) {
        return (yMm - topMm) / stepYMm - 0.5;
    }

    /** The index of the cell that holds a point, or of the nearest. */
    public int cell(Point mm) {
        int column = (int) Math.max(0, Math.min(width - 1, Math.round(column(mm.x()))));
        return (int) Math.max(0, Math.min(height - 1, Math.round(row(mm.y())))) * width + column;
    }

    public int size() {
        return width * height;
    }

    public Box box() {
        return new Box(leftMm, topMm, width * stepXMm, height * stepYMm);
    }

    /** The picture's luma at each cell's centre, times a factor. */
    public Grid sample(Exposure picture, Pose pose, double factor) {
        return read(picture, pose, factor, false, NOWHERE);
    }

    /** As {@link #sample}, but cells well inside the hole stay zero. */
    Grid sampleAround(Box hole, Exposure picture, Pose pose) {
        return read(picture, pose, 1, false, hole.grownBy(-TILE_MM / 2));
    }

    /** As {@link #sample}, but where pixels are much smaller than cells, a cell is the mean of four samples. */
    public Grid average(Exposure picture, Pose pose, double factor) {
        return averageAround(NOWHERE, picture, pose, factor);
    }

    /** As {@link #average}, but cells well inside the hole stay zero. */
    public Grid averageAround(Box hole, Exposure picture, Pose pose, double factor) {
        return read(picture, pose, factor, stepXMm / pose.mmPerPx(box()) > SPARSE_PX, hole.grownBy(-TILE_MM / 2));
    }

    private Grid read(Exposure picture, Pose pose, double factor, boolean fourfold, Box skipped) {
        Grid grid = new Grid(width, height);
        int tile = (int) Math.max(1, TILE_MM / stepXMm);
        int across = (width + tile - 1) / tile;
        int along = (height + tile - 1) / tile;
        // Tiles are taken along the picture's rows, which is the order in which memory is read fastest.
        Point way = pose.toPixel(xMm(1), yMm(0)).minus(pose.toPixel(xMm(0), yMm(0)));
        boolean byRows = Math.abs(way.x()) >= Math.abs(way.y());
        for (int i = 0; i < across * along; i++) {
            int left = tile * (byRows ? i % across : i / along);
            int top = tile * (byRows ? i / across : i % along);
            if (skipped.contains(xMm(left + tile / 2.0), yMm(top + tile / 2.0))) {
                continue;
            }
            Point middle = pose.toPixel(xMm(left + tile / 2.0), yMm(top + tile / 2.0));
            Point right = pose.toPixel(xMm(left + tile / 2.0 + 1), yMm(top + tile / 2.0))
                    .minus(middle);
            Point down = pose.toPixel(xMm(left + tile / 2.0), yMm(top + tile / 2.0 + 1))
                    .minus(middle);
            Point first = middle.minus(right.plus(down).times(tile / 2.0));
            for (int y = top; y < Math.min(height, top + tile); y++) {
                Run run = new Run(first.plus(down.times(y - top)), right, Math.min(width - left, tile));
                if (fourfold) {
                    run.average(picture, (float) factor, grid.values(), y * width + left);
                } else {
                    run.sample(picture, (float) factor, grid.values(), y * width + left);
                }
            }
        }
        return grid;
    }

    /** Cells of one row, in pixels. */
    private record Run(Point first, Point step, int count) {
        void sample(Exposure picture, float factor, float[] into, int at) {
            picture.addLuma(first, step, count, factor, into, at);
        }

        void average(Exposure picture, float factor, float[] into, int at) {
            double reach = step.length() / 4;
            for (int corner = 0; corner < 4; corner++) {
                Point aside = new Point(corner % 2 == 0 ? -reach : reach, corner < 2 ? -reach : reach);
                picture.addLuma(first.plus(aside), step, count, factor / 4, into, at);
            }
        }
    }
}
