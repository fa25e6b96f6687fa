package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.epdinspect.camera.light.Lightness;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Samples;

/** Cuts a map of deviations into blobs, the strongest first, each at a share of its own peak. */
final class BlobFinder {
    /** Averages the ink's grain, and keeps most of the contrast of a 0.15 mm speck. */
    private static final double SMOOTHING_MM = 0.055;

    /** A blob starts this many times above the grain. Raising it saves work, and misses faint specks on a noisy camera. */
    private static final double SEED_SIGMAS = 5;

    /** And from this share of the contrast that counts, since blur flattens a speck. Raising it misses small faint ones. */
    private static final double MIN_SEED_SHARE = 0.55;

    /** However noisy the picture, it starts from this share. At 1 or more, a flaw that just counts could be missed. */
    private static final double MAX_SEED_SHARE = 0.9;

    /** A blob ends at this share of its peak. Raising it splits an uneven flaw into several. */
    private static final float EDGE_SHARE = 0.4f;
    /** Blur and JPEG ringing surround a blob this far, with less than {@link #HALO_SHARE} of its peak. Raising either hides a faint flaw beside a strong one. */
    private static final int HALO_CELLS = 4;

    private static final float HALO_SHARE = 0.41f;
    /** This close to a blob the whole halo holds; further out, it is weaker by {@link #HALO_FALL}. */
    private static final int OWNED_CELLS = 2;

    private static final int HALO_FALL = 3;

    private final Lattice lattice;
    private final float[] values;
    private final float seedLevel;
    private float[] halo = new float[0];
    private int[] owners = new int[0];

    /**
     * @param level the ground's typical reflectance
     * @param cappedByContrast true if noise must never raise the threshold above a flaw that counts
     */
    BlobFinder(Grid deviations, Lattice lattice, double level, double minContrastL, boolean cappedByContrast) {
        this(
                lattice,
                deviations.blurred(SMOOTHING_MM / lattice.stepXMm()),
                level - Lightness.luminance(Lightness.of(level) - minContrastL),
                cappedByContrast);
    }

    /** @param contrast the deviation from which a flaw counts, in the map's own unit */
    BlobFinder(Lattice lattice, Grid smoothed, double contrast, boolean cappedByContrast) {
        this.lattice = lattice;
        this.values = smoothed.values();
        clearBorder();
        double byNoise = SEED_SIGMAS * noise();
        seedLevel = (float) Math.max(
                MIN_SEED_SHARE * contrast, cappedByContrast ? Math.min(byNoise, MAX_SEED_SHARE * contrast) : byNoise);
    }

    /** All of them, the largest first. */
    List<Blob> blobs() {
        List<Integer> seeds = seeds();
        List<Blob> blobs = new ArrayList<>();
        if (!seeds.isEmpty()) {
            halo = new float[values.length];
            owners = new int[values.length];
        }
        for (int seed : seeds) {
            if (owners[seed] <= 0 && Math.abs(values[seed]) > halo[seed]) {
                blobs.add(grow(seed, blobs.size() + 1));
            }
        }
        blobs.sort(Comparator.comparingInt(blob -> -blob.cells().size()));
        return blobs;
    }

    /** So that no neighbour of a blob's cell lies outside the grid. */
    private void clearBorder() {
        int width = lattice.width();
        for (int x = 0; x < width; x++) {
            values[x] = 0;
            values[values.length - 1 - x] = 0;
        }
        for (int at = 0; at < values.length; at += width) {
            values[at] = 0;
            values[at + width - 1] = 0;
        }
    }

    private double noise() {
        Samples samples = new Samples();
        for (int at = 0; at < values.length; at += 131) {
            if (values[at] != 0) {
                samples.add(values[at]);
            }
        }
        return samples.size() == 0 ? 0 : samples.spread();
    }

    private List<Integer> seeds() {
        List<Integer> seeds = new ArrayList<>();
        int width = lattice.width();
        for (int at = 0; at < values.length; at++) {
            float size = Math.abs(values[at]);
            if (size > seedLevel
                    && size >= Math.max(Math.abs(values[at - 1]), Math.abs(values[at + 1]))
                    && size >= Math.max(Math.abs(values[at - width]), Math.abs(values[at + width]))) {
                seeds.add(at);
            }
        }
        seeds.sort(Comparator.comparingDouble(at -> -Math.abs(values[at])));
        return seeds;
    }

    /** A blob's own cells hold its number, and those just around it the negative. */
    private Blob grow(int seed, int number) {
        float sign = Math.signum(values[seed]);
        float least = Math.max(EDGE_SHARE * Math.abs(values[seed]), seedLevel / 2);
        int[] neighbours = lattice.neighbours();
        List<Integer> cells = new ArrayList<>(List.of(seed));
        List<Integer> rim = new ArrayList<>();
        owners[seed] = number;
        for (int next = 0; next < cells.size(); next++) {
            boolean atRim = false;
            for (int step : neighbours) {
                int at = cells.get(next) + step;
                if (owners[at] <= 0 && sign * values[at] > Math.max(least, halo[at])) {
                    owners[at] = number;
                    cells.add(at);
                }
                atRim |= owners[at] != number;
            }
            if (atRim) {
                rim.add(cells.get(next));
            }
        }
        rim.forEach(cell -> surround(cell, number, Math.abs(values[seed])));
        int[] owner = owners;
        return new Blob(lattice, cells, values[seed], mm -> {
            int other = Math.abs(owner[lattice.cell(mm)]);
            return other != 0 && other != number;
        });
    }

    private void surround(int cell, int number, float peak) {
        int column = cell % lattice.width();
        int row = cell / lattice.width();
        for (int y = Math.max(0, row - HALO_CELLS); y <= Math.min(lattice.height() - 1, row + HALO_CELLS); y++) {
            int last = Math.min(lattice.width() - 1, column + HALO_CELLS);
            for (int x = Math.max(0, column - HALO_CELLS); x <= last; x++) {
                int at = y * lattice.width() + x;
                int away = Math.max(Math.abs(x - column), Math.abs(y - row));
                halo[at] = Math.max(halo[at], HALO_SHARE * peak / (away <= OWNED_CELLS ? 1 : HALO_FALL));
                if (away <= OWNED_CELLS && owners[at] == 0) {
                    owners[at] = -number;
                }
            }
        }
    }
}
