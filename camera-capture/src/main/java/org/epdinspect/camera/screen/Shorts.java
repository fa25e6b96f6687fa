package org.epdinspect.camera.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.measurement.DisplayFault.Kind;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.PixelBlock;
import org.epdinspect.rules.text.Text;

/** Reads the checker pattern. A line that is shorted to its neighbour loses its alternation, or has the neighbour's. */
public final class Shorts {
    /** Of reflectance, between the white and the black pixels. Sound ink under a sharp lens has about 0.3. Raising it fails modules under a soft lens. */
    private static final double MIN_SWING = 0.04;

    /** Of the usual swing; a line with less is shorted. Raising it finds weaker shorts, and fails lines under dirt. */
    private static final double MIN_SHARE_OF_SWING = 0.4;

    /** The first fails the module, so more would only lengthen the report. */
    private static final int MAX_NAMED = 8;

    private Shorts() {}

    /** @param flaws dead lines among them do not alternate either, and are not reported again */
    public static List<DisplayFault> find(Geometry geometry, Shot checker, List<Flaw> flaws) {
        Grid view = Lattice.ofPixels(geometry)
                .sample(checker.picture(), checker.pose(), 1 / checker.lamp().luma());
        List<DisplayFault> faults = new ArrayList<>();
        for (boolean ofColumns : new boolean[] {true, false}) {
            double[] swings = swings(view, ofColumns);
            Samples all = new Samples();
            Arrays.stream(swings).forEach(all::add);
            double usual = all.median();
            if (!(usual >= MIN_SWING)) {
                Text detail = new Text("single pixels do not alternate as sent", "单个像素未按发送内容交替显示");
                return List.of(new DisplayFault(Kind.WRONG_PICTURE, TestPattern.CHECKER, detail));
            }
            for (int line = 0; line < swings.length && faults.size() < MAX_NAMED; line++) {
                if (!(swings[line] >= MIN_SHARE_OF_SWING * usual) && !isDead(flaws, geometry, ofColumns, line)) {
                    Text name = ofColumns ? new Text("column", "列") : new Text("row", "行");
                    Text detail = Text.of("{0} {1} follows its neighbour", "第{1}{0}与相邻{0}短路", name, line);
                    faults.add(new DisplayFault(Kind.SHORTED_LINES, TestPattern.CHECKER, detail));
                }
            }
        }
        return faults;
    }

    /** For each line, how much lighter the pixels sent white are than those sent black. */
    private static double[] swings(Grid view, boolean ofColumns) {
        double[] swings = new double[ofColumns ? view.width() : view.height()];
        int pixels = (ofColumns ? view.height() : view.width()) / 2 * 2;
        for (int line = 0; line < swings.length; line++) {
            for (int i = 0; i < pixels; i++) {
                double value = ofColumns ? view.at(line, i) : view.at(i, line);
                swings[line] += ((line + i) % 2 == 0 ? -2 : 2) * value / pixels;
            }
        }
        return swings;
    }

    private static boolean isDead(List<Flaw> flaws, Geometry geometry, boolean column, int line) {
        return flaws.stream().anyMatch(flaw -> {
            PixelBlock block = flaw.pixels();
            return block != null
                    && (column
                            ? 2 * block.rows() > geometry.rows()
                                    && line >= block.column()
                                    && line < block.column() + block.columns()
                            : 2 * block.columns() > geometry.columns()
                                    && line >= block.row()
                                    && line < block.row() + block.rows());
        });
    }
}
