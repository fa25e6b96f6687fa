package org.epdinspect.camera.simulation;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.PixelBlock;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.text.Text;

/** Seeds faults between the chip and the ink, which change what whole display pixels show. */
final class DriveFaults {
    private final Draft draft;
    private final Dice dice;
    private final Geometry geometry;
    private final int columns;
    private final int rows;

    DriveFaults(Draft draft) {
        this.draft = draft;
        this.dice = draft.dice;
        this.geometry = draft.geometry;
        this.columns = geometry.columns();
        this.rows = geometry.rows();
    }

    /** A block of pixels, lying either way. */
    void stuck(int along, int across) {
        Point place = draft.freePlace(along * geometry.pitchYMm() / 2 + 0.2);
        boolean upright = dice.chance(0.5);
        int wide = upright ? across : along;
        int high = upright ? along : across;
        int column = (int) (place.x() / geometry.pitchXMm()) - wide / 2;
        int row = (int) (place.y() / geometry.pitchYMm()) - high / 2;
        stick("pixels", new PixelBlock(column, row, wide, high));
    }

    void deadRow() {
        stick("row", new PixelBlock(0, dice.count(1, rows - 2), columns, 1));
    }

    void deadColumn() {
        stick("column", new PixelBlock(dice.count(1, columns - 2), 0, 1, rows));
    }

    void deadEdgeLine() {
        stick(
                "outermost line",
                dice.oneOf(List.of(
                        new PixelBlock(0, 0, 1, rows),
                        new PixelBlock(columns - 1, 0, 1, rows),
                        new PixelBlock(0, 0, columns, 1),
                        new PixelBlock(0, rows - 1, columns, 1))));
    }

    /** A line follows the one before it. The pair lies inside the first bar, so that only the checker shows it. */
    void shortedLines() {
        boolean ofColumns = dice.chance(0.5);
        int line = dice.count(2, (ofColumns ? columns : rows) / 3 - 2);
        redraw(sent -> (column, row) -> sent.inkAt(
                ofColumns && column == line ? column - 1 : column, !ofColumns && row == line ? row - 1 : row));
        Text lines = ofColumns ? new Text("columns", "列") : new Text("rows", "行");
        Text detail = Text.of("{0} {1} and {2} are shorted", "第{1}{0}与第{2}{0}短路", lines, line - 1, line);
        if (draft.profile.patterns().contains(TestPattern.CHECKER)) {
            record(DisplayFault.Kind.SHORTED_LINES, detail);
        } else {
            draft.note(detail.en() + ", which no pattern of this profile shows");
        }
    }

    /** What is shifted in is white. A shift of 8 columns is what a wrong source offset gives. */
    void shifted() {
        boolean sideways = dice.chance(0.6);
        int by = dice.sign() * (dice.chance(0.5) ? 8 : dice.count(2, 16));
        redraw(sent -> (column, row) -> {
            int fromColumn = sideways ? column - by : column;
            int fromRow = sideways ? row : row - by;
            boolean inside = fromColumn >= 0 && fromRow >= 0 && fromColumn < columns && fromRow < rows;
            return inside ? sent.inkAt(fromColumn, fromRow) : Ink.WHITE;
        });
        Text lines = sideways ? new Text("columns", "列") : new Text("rows", "行");
        record(
                DisplayFault.Kind.SHIFTED_PICTURE,
                Text.of("the picture is shifted by {0} {1}", "画面偏移{0}{1}", Math.abs(by), lines));
    }

    void mirrored() {
        boolean sideways = dice.chance(0.5);
        redraw(sent ->
                (column, row) -> sideways ? sent.inkAt(columns - 1 - column, row) : sent.inkAt(column, rows - 1 - row));
        record(DisplayFault.Kind.MIRRORED_PICTURE, new Text("the picture is mirrored", "画面镜像"));
    }

    void inverted() {
        redraw(sent -> (column, row) -> switch (sent.inkAt(column, row)) {
            case BLACK -> Ink.WHITE;
            case WHITE -> Ink.BLACK;
            case RED -> Ink.RED;
        });
        record(DisplayFault.Kind.WRONG_PICTURE, new Text("black and white are swapped", "黑白颠倒"));
    }

    void dead() {
        redraw(sent -> (column, row) -> Ink.WHITE);
        record(DisplayFault.Kind.MISSING_PICTURE, new Text("the module shows nothing", "模组无显示"));
    }

    void deadFrame() {
        int lines = dice.count(1, 3);
        Ink ink = dice.chance(0.5) ? Ink.BLACK : Ink.WHITE;
        stick("frame's left", new PixelBlock(0, 0, lines, rows), ink);
        stick("frame's right", new PixelBlock(columns - lines, 0, lines, rows), ink);
        stick("frame's top", new PixelBlock(0, 0, columns, lines), ink);
        stick("frame's bottom", new PixelBlock(0, rows - lines, columns, lines), ink);
        // From three lines on, so much of the picture is wrong that nothing else is measured.
        draft.measurable = false;
    }

    void alternateRows() {
        int parity = dice.count(0, 1);
        Ink ink = dice.chance(0.5) ? Ink.BLACK : Ink.WHITE;
        redraw(sent -> (column, row) -> row % 2 == parity ? ink : sent.inkAt(column, row));
        record(DisplayFault.Kind.WRONG_PICTURE, new Text("every other row is dead", "隔行失效"));
    }

    /** The same pixels on every pattern, or others on each. */
    void noise() {
        long seed = dice.seed();
        boolean frozen = dice.chance(0.5);
        redraw(sent -> {
            Dice pixels = new Dice(
                    frozen
                            ? "noise"
                            : sent.inkAt(0, rows - 1).id()
                                    + sent.inkAt(columns - 1, 0).id(),
                    seed);
            BitSet black = new BitSet();
            IntStream.range(0, columns * rows).forEach(pixel -> black.set(pixel, pixels.chance(0.5)));
            return (column, row) -> black.get(row * columns + column) ? Ink.BLACK : Ink.WHITE;
        });
        record(DisplayFault.Kind.WRONG_PICTURE, new Text("the module shows noise", "模组显示噪点"));
    }

    private void stick(String name, PixelBlock block) {
        stick(name, block, dice.chance(0.5) ? Ink.BLACK : Ink.WHITE);
    }

    private void stick(String name, PixelBlock block, Ink ink) {
        redraw(sent -> (column, row) -> holds(block, column, row) ? ink : sent.inkAt(column, row));
        Box box = new Box(
                block.column() * geometry.pitchXMm(),
                block.row() * geometry.pitchYMm(),
                block.columns() * geometry.pitchXMm(),
                block.rows() * geometry.pitchYMm());
        double length = Math.max(box.widthMm(), box.heightMm());
        double width = Math.min(box.widthMm(), box.heightMm());
        Mark.Look look = Mark.Look.opaque(draft.inks.colour(ink));
        List<Ink> seenOn = Blemishes.seenOn(draft, look);
        draft.add(
                name + " stuck " + ink.id(),
                new Flaw(
                        FlawKind.ofShape(length, width),
                        Zone.A,
                        box.xMm() + box.widthMm() / 2,
                        box.yMm() + box.heightMm() / 2,
                        length,
                        width,
                        Blemishes.contrast(draft, look, seenOn.get(0)),
                        seenOn,
                        box,
                        block));
    }

    private static boolean holds(PixelBlock block, int column, int row) {
        return column >= block.column()
                && column < block.column() + block.columns()
                && row >= block.row()
                && row < block.row() + block.rows();
    }

    private void redraw(Function<Frame, Frame.Painter> fault) {
        int width = columns;
        int height = rows;
        draft.driveFaults.add(sent -> new Frame(width, height, fault.apply(sent)));
    }

    private void record(DisplayFault.Kind kind, Text detail) {
        draft.displayFaults.add(new DisplayFault(kind, null, detail));
        draft.note(detail.en());
        draft.measurable = false;
    }
}
