package org.epdinspect.camera.screen;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Lattice;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.measurement.DisplayFault.Kind;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;

/** The inks that a solid or a bar pattern shows, read on every line across the bars and on some along them. */
public final class ShownPicture {
    /** L* 48, between the lightest black or red and the darkest white. */
    private static final double WHITE_FROM = 0.17;

    private static final int LANES = 24;
    /** Less than this is left to be found as flaws, which names the lines and pixels. */
    private static final double WRONG_SHARE = 0.05;

    private static final int MIN_SHIFT = 2;

    private final TestPattern pattern;
    private final boolean ofRows;
    private final Ink[] sent;
    /** By line, then by lane. */
    private final Ink[][] shown;

    private ShownPicture(Profile profile, Shot shot) {
        pattern = shot.pattern();
        ofRows = pattern == TestPattern.BARS_H;
        int lines = ofRows ? profile.geometry().rows() : profile.geometry().columns();
        Frame frame = profile.frame(pattern);
        sent = new Ink[lines];
        Arrays.setAll(sent, line -> ofRows ? frame.inkAt(0, line) : frame.inkAt(line, 0));
        var active = profile.geometry().activeArea();
        int width = ofRows ? LANES : lines;
        int height = ofRows ? lines : LANES;
        Lattice lattice = new Lattice(0, 0, active.widthMm() / width, active.heightMm() / height, width, height);
        boolean hasRed = profile.inks().contains(Ink.RED);
        Grid luma = Grid.of(width, height, (x, y) -> shot.luma(lattice.centre(y * width + x)));
        shown = new Ink[lines][LANES];
        for (int cell = 0; cell < lattice.size(); cell++) {
            Ink ink = luma.values()[cell] > WHITE_FROM
                    ? Ink.WHITE
                    : hasRed && shot.colour(lattice.centre(cell)).isReddishBeside(Rgb.ONE) ? Ink.RED : Ink.BLACK;
            shown[ofRows ? cell / width : cell % width][ofRows ? cell % width : cell / width] = ink;
        }
    }

    /** What is wrong with this picture, if anything. Not for the checker pattern. */
    public static Optional<DisplayFault> faultOf(Profile profile, Shot shot) {
        return new ShownPicture(profile, shot).fault();
    }

    private Optional<DisplayFault> fault() {
        int shift = shift();
        if (Math.abs(shift) >= MIN_SHIFT) {
            Text lines = ofRows ? new Text("rows", "行") : new Text("columns", "列");
            return fault(
                    Kind.SHIFTED_PICTURE,
                    Text.of("the picture is shifted by {0} {1}", "画面偏移{0}{1}", Math.abs(shift), lines));
        }
        double wrong = wrongShare(sent);
        if (wrong < WRONG_SHARE) {
            return Optional.empty();
        }
        Ink[] mirrored = new Ink[sent.length];
        Arrays.setAll(mirrored, line -> sent[sent.length - 1 - line]);
        if (wrongShare(mirrored) < WRONG_SHARE) {
            return fault(Kind.MIRRORED_PICTURE, new Text("the picture is mirrored", "画面镜像"));
        }
        for (Ink ink : Ink.values()) {
            Ink[] plain = new Ink[sent.length];
            Arrays.fill(plain, ink);
            if (wrongShare(plain) < WRONG_SHARE) {
                return fault(Kind.MISSING_PICTURE, Text.of("the whole display is {0}", "整个屏幕为{0}", ink.label()));
            }
        }
        return fault(
                Kind.WRONG_PICTURE,
                Text.of("{0} % of the display shows a wrong ink", "{0}% 的显示区域颜色错误", Math.round(100 * wrong)));
    }

    private Optional<DisplayFault> fault(Kind kind, Text detail) {
        return Optional.of(new DisplayFault(kind, pattern, detail));
    }

    /** The offset that all boundaries between the bars share, to within a line; 0 if there is none. */
    private int shift() {
        IntSummaryStatistics offsets = IntStream.range(1, sent.length)
                .filter(line -> sent[line] != sent[line - 1])
                .map(this::offsetOfBoundary)
                .summaryStatistics();
        return offsets.getCount() > 0 && offsets.getMax() - offsets.getMin() <= 1 ? (int) offsets.getAverage() : 0;
    }

    private int offsetOfBoundary(int line) {
        return IntStream.range(0, sent.length / 4)
                .flatMap(size -> IntStream.of(size, -size))
                .filter(offset -> isBoundary(line + offset, sent[line - 1], sent[line]))
                .findFirst()
                .orElse(0);
    }

    /** Colour is coarser than a display pixel, so beside the boundary only white and not white are told apart. */
    private boolean isBoundary(int line, Ink before, Ink after) {
        return line >= 3
                && line + 2 < sent.length
                && mostly(line - 3, before)
                && mostly(line + 2, after)
                && mostly(line - 1, Ink.WHITE) == (before == Ink.WHITE)
                && mostly(line, Ink.WHITE) == (after == Ink.WHITE);
    }

    private boolean mostly(int line, Ink ink) {
        return 2 * Arrays.stream(shown[line]).filter(ink::equals).count() > LANES;
    }

    private double wrongShare(Ink[] expected) {
        int wrong = 0;
        for (int line = 0; line < expected.length; line++) {
            for (Ink ink : shown[line]) {
                wrong += ink == expected[line] ? 0 : 1;
            }
        }
        return (double) wrong / (expected.length * LANES);
    }
}
