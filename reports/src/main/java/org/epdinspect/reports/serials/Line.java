package org.epdinspect.reports.serials;

import java.util.List;
import java.util.function.UnaryOperator;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;

/** A row of a file that is not empty. {@code number} counts from 1, as a spreadsheet does. */
record Line(long number, List<Cell> cells) {
    static void add(List<Line> lines, String file, long number, List<Cell> cells) {
        if (!cells.stream().allMatch(Cell::isEmpty)) {
            lines.add(new Line(number, cells));
        }
        if (lines.size() > SerialListFile.MAX_ROWS) {
            throw new BadInput("{0} has more than {1} rows.", "{0} 超过 {1} 行的上限。", file, SerialListFile.MAX_ROWS);
        }
    }

    Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    String text(int column) {
        return cell(column).text();
    }

    Line map(UnaryOperator<Cell> change) {
        return new Line(number, cells.stream().map(change).toList());
    }

    BadInput refusal(String file, Text cause) {
        return new BadInput("{0}, row {1}: {2}", "{0} 第 {1} 行：{2}", file, number, cause);
    }
}
