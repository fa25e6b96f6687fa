package org.epdinspect.camera.flaw;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.numeric.CurveFit;
import org.epdinspect.camera.numeric.Gaussian;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.numeric.Samples;

/** Sizes a long flaw, straight or bent: its length along its middle, and its width from a blurred bar across it. */
final class LineFit {
    /** A line's place across its section, and its width. */
    private record Bar(double offsetMm, double widthMm) {
        static Bar of(double[] unknowns) {
            return new Bar(unknowns[0], Math.max(MIN_WIDTH_MM, Math.abs(unknowns[1])));
        }
    }

    private static final double MIN_WIDTH_MM = 0.01;

    /** A section reaches this far beyond the blob's width, plus {@link #MARGIN_SIGMAS} of blur. Raising them lets neighbours in. */
    private static final double MARGIN_MM = 0.05;

    private static final double MARGIN_SIGMAS = 2.5;

    /** Only what exceeds this share of the peak draws a station to the line's middle. Lowering it lets grain bend the line, and so lengthen it. */
    private static final double RIDGE_SHARE = 0.3;

    /** An end is sought this far beyond the last station, on top of width and blur. Raising it lengthens a line that fades out. */
    private static final double END_REACH_MM = 0.4;

    /** A line goes on across a dip this long near its end. Raising it lets grain lengthen a faint line. */
    private static final double END_GAP_MM = 0.2;

    /** Blur draws the half level in from a rounded tip by about this share of its radius. */
    private static final double TIP_LOSS = 0.1;

    /** A fainter line's cross-sections are too noisy to show a swelling. Lowering it widens faint hairlines by their grain. */
    private static final double MIN_SWELLING_L = 15;

    /** A swelling widens a line at most so many times; a wider one is a branch, and a flaw of its own. */
    private static final double MAX_SWELLING = 4;

    /** Of the peak; less adds nothing to a cross-section. */
    private static final double SECTION_SHARE = 0.25;

    private static final int CELLS_PER_STATION = 3;
    private static final int MAX_STATIONS = 80;
    private static final double END_STEP_MM = 0.02;
    /** A stretch with this many times the usual cross-section is a swelling, and sets the width. Raising it misses blots on a line. */
    private static final double SWELLING = 1.5;

    private final Blob blob;
    private final Ground ground;
    private final double blurMm;
    private final double sign;
    private final double roughWidthMm;
    private final double stepMm;
    private final int reach;

    LineFit(Blob blob, Ground ground, double blurMm, double roughWidthMm) {
        this.blob = blob;
        this.ground = ground;
        this.blurMm = blurMm;
        this.sign = Math.signum(blob.peak());
        this.roughWidthMm = roughWidthMm;
        double reachMm = roughWidthMm + MARGIN_MM + MARGIN_SIGMAS * blurMm;
        this.stepMm = Math.max(0.6 * blurMm, reachMm / 20);
        this.reach = (int) Math.ceil(reachMm / stepMm);
    }

    Figure figure(List<Point> cells) {
        List<Point> stations = stations(cells);
        for (int round = 0; round < 2; round++) {
            stations = centred(smoothed(stations));
        }
        List<float[]> sections = sections(stations);
        float[] mean = mean(sections);
        double level = ground.level(stations.get(stations.size() / 2));
        double[] steps = {0.03 * blurMm, 0.03 * blurMm};
        Bar bar = Bar.of(CurveFit.minimise(
                unknowns -> match(mean, Bar.of(unknowns), level).misses(),
                new double[] {0, 0.8 * roughWidthMm},
                steps,
                1e-3));
        Match match = match(mean, bar, level);
        double width = Math.min(2 * reach * stepMm, bar.widthMm);
        double half = match.offset() + match.amplitude() * Gaussian.bar(0, width, blurMm) / 2;
        List<Point> spine = new ArrayList<>(smoothed(stations));
        int inner = Math.min(2, spine.size() - 1);
        Point last = end(spine.get(spine.size() - 1), spine.get(spine.size() - 1 - inner), half, width / 2);
        spine.add(0, end(spine.get(0), spine.get(inner), half, width / 2));
        spine.add(last);
        double contrast = Figure.contrastL(level, match.standOut(), 1, width, blurMm);
        return along(spine, width, width * swelling(sections, Math.abs(contrast)), contrast);
    }

    /** The spine ends half a width short of each tip. */
    private static Figure along(List<Point> spine, double width, double widest, double contrastL) {
        double length = 1e-9;

        Point moment = spine.get(0).times(length);
        for (int i = 1; i < spine.size(); i++) {
            Point way = spine.get(i).minus(spine.get(i - 1));
            int inner = Math.max(2, Math.min(spine.size() - 2, i));
            // An end that was stepped back behind its station shortens the line.
            double part = Math.copySign(way.length(), way.dot(spine.get(inner).minus(spine.get(inner - 1))));
            length += part;
            moment = moment.plus(spine.get(i - 1).plus(way.times(0.5)).times(part));
        }
        return new Figure(
                moment.times(1 / length),
                Math.max(widest, length + width),
                widest,
                contrastL,
                spine,
                Axes.bounds(spine).grownBy(width / 2),
                null);
    }

    /** Clear of both ends, where the way through the cells runs into a corner. */
    private List<Point> stations(List<Point> cells) {
        int clear = (int) Math.min(
                cells.size() / 4.0,
                (roughWidthMm / 2 + 2 * blurMm) / blob.lattice().stepXMm() + 1);
        int span = cells.size() - 1 - 2 * clear;
        int gaps = Math.max(2, Math.min(MAX_STATIONS, span / CELLS_PER_STATION));
        List<Point> stations = new ArrayList<>();
        for (int i = 0; i <= gaps; i++) {
            stations.add(cells.get(clear + i * span / gaps));
        }
        return stations;
    }

    private static List<Point> smoothed(List<Point> stations) {
        List<Point> smooth = new ArrayList<>(stations);
        for (int i = 1; i + 1 < stations.size(); i++) {
            smooth.set(i, Point.mean(stations.subList(i - 1, i + 2)));
        }
        return smooth;
    }

    private List<Point> centred(List<Point> stations) {
        List<float[]> sections = sections(stations);
        List<Point> centred = new ArrayList<>();
        for (int i = 0; i < stations.size(); i++) {
            double weights = 1e-9;
            double moment = 0;
            for (int j = -reach; j <= reach; j++) {
                double weight = sign * (sections.get(i)[j + reach] - RIDGE_SHARE * blob.peak());
                if (weight > 0) {
                    weights += weight;
                    moment += weight * j * stepMm;
                }
            }
            centred.add(stations.get(i).plus(normal(stations, i).times(moment / weights)));
        }
        return centred;
    }

    private List<float[]> sections(List<Point> stations) {
        List<float[]> sections = new ArrayList<>();
        for (int i = 0; i < stations.size(); i++) {
            Point normal = normal(stations, i);
            Point lane = normal.across().times(0.04);
            float[] section = new float[2 * reach + 1];
            for (int j = -reach; j <= reach; j++) {
                Point mm = stations.get(i).plus(normal.times(j * stepMm));
                section[j + reach] = (float) (deviation(mm.minus(lane)) + deviation(mm.plus(lane))) / 2;
            }
            sections.add(section);
        }
        return sections;
    }

    private double deviation(Point mm) {
        return blob.foreign().test(mm) ? Double.NaN : ground.deviation(mm, Math.abs(blob.peak()));
    }

    private static Point normal(List<Point> stations, int i) {
        Point ahead = stations.get(Math.min(stations.size() - 1, i + 2));
        return ahead.minus(stations.get(Math.max(0, i - 2))).unit().across();
    }

    private float[] mean(List<float[]> sections) {
        float[] mean = new float[2 * reach + 1];
        Samples known = new Samples();
        for (int j = 0; j < mean.length; j++) {
            known.clear();
            for (float[] section : sections) {
                if (!Float.isNaN(section[j])) {
                    known.add(section[j]);
                }
            }
            mean[j] = (float) known.mean();
        }
        return mean;
    }

    private Match match(float[] section, Bar bar, double level) {
        float[] shape = new float[section.length];
        for (int j = -reach; j <= reach; j++) {
            shape[j + reach] = (float) Gaussian.bar(j * stepMm - bar.offsetMm, bar.widthMm, blurMm);
        }
        return Match.of(section, shape, level);
    }

    /** Walks out to where the ridge falls to half, and steps back by {@code backMm}. */
    private Point end(Point last, Point before, double half, double backMm) {
        Point outward = last.minus(before).unit();
        double limit = roughWidthMm + 4 * blurMm + END_REACH_MM;
        double tip = 0;
        double previous = sign * (deviation(last) - half);
        for (double mm = END_STEP_MM; mm < limit && mm < tip + END_GAP_MM; mm += END_STEP_MM) {
            double here = sign * (deviation(last.plus(outward.times(mm))) - half);
            if (here > 0) {
                tip = mm;
            } else if (previous > 0 && here <= 0) {
                tip += END_STEP_MM * previous / (previous - here);
            }
            previous = here;
        }

        return last.plus(outward.times(tip - (1 - TIP_LOSS) * backMm));
    }

    private double swelling(List<float[]> sections, double contrastL) {
        Samples areas = new Samples();
        for (float[] section : sections) {
            double area = 0;
            for (float value : section) {
                area += sign * value > SECTION_SHARE * Math.abs(blob.peak()) ? sign * value : 0;
            }
            areas.add(area);
        }
        double ratio = areas.quantile(1) / areas.median();
        return contrastL > MIN_SWELLING_L && ratio > SWELLING && Double.isFinite(ratio)
                ? Math.min(ratio, MAX_SWELLING)
                : 1;
    }
}
