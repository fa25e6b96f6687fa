package org.epdinspect.reports.serials;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epdinspect.rules.text.BadInput;

/** A row of a file that is not empty. {@code number} counts from 1, as a spreadsheet does. */
record Line(long number, List<String> cells) {
    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\p{Cf}\\x1A]+|(?<![\\s\\p{Z}\\p{Cf}\\x1A])[\\s\\p{Z}\\p{Cf}\\x1A]+$");

    /** The two ways in which people keep Excel from dropping leading zeros. */
    private static final Pattern GUARDED = Pattern.compile("=\"(.*)\"|'(\\d.*)");

    static void add(List<Line> lines, String file, long number, List<String> raw) {
        Line line = new Line(number, raw.stream().map(Line::clean).toList());
        if (line.filled() > 0) {
            lines.add(line);
        }
        if (lines.size() > SerialListFile.MAX_ROWS) {
            throw new BadInput("{0} has more than {1} rows.", "{0} 超过 {1} 行的上限。", file, SerialListFile.MAX_ROWS);
        }
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static String clean(String raw) {
        String cell = PADDING.matcher(raw).replaceAll("");
        Matcher guarded = GUARDED.matcher(cell);
        return !guarded.matches() ? cell : guarded.group(guarded.group(1) == null ? 2 : 1);
    }
}
