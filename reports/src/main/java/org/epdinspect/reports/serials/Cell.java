package org.epdinspect.reports.serials;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A cell's text without its padding.
 *
 * @param doubt why the text may not be what was typed; that matters only if the cell is read as a serial
 */
record Cell(String text, @Nullable Text doubt) {
    static final Cell EMPTY = new Cell("", null);

    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\p{Cf}\\x1A]+|(?<![\\s\\p{Z}\\p{Cf}\\x1A])[\\s\\p{Z}\\p{Cf}\\x1A]+$");

    /** The two ways in which people keep Excel from dropping leading zeros. */
    private static final Pattern GUARDED = Pattern.compile("=\"(.*)\"|'(\\d.*)");

    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+", Pattern.CASE_INSENSITIVE);
    private static final Pattern SHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?]|#+)");

    static Cell of(String raw) {
        String bare = PADDING.matcher(raw).replaceAll("");
        Matcher guarded = GUARDED.matcher(bare);
        String text = !guarded.matches() ? bare : guarded.group(guarded.group(1) == null ? 2 : 1);
        if (text.isEmpty()) {
            return EMPTY;
        }
        if (ROUNDED.matcher(text).matches()) {
            return rounded(text);
        }
        if (SHEET_ERROR.matcher(text).matches()) {
            return new Cell(text, Text.of("The cell holds the error {0}.", "单元格内容为错误值 {0}。", text));
        }
        if (text.contains("??") || text.startsWith("?") || text.contains("\uFFFD")) {
            return new Cell(
                    text,
                    Text.of(
                            "\"{0}\" lost characters when the file was saved. Save the list as .xlsx or as CSV UTF-8.",
                            "保存文件时“{0}”丢失了字符。请将清单另存为 .xlsx 或 CSV UTF-8。", text));
        }
        return new Cell(text, null);
    }

    static Cell rounded(String text) {
        return new Cell(
                text,
                Text.of(
                        "Excel has rounded this serial to {0}. Format the column as text and enter it again.",
                        "Excel 已将此序列号舍入为 {0}。请将该列设为文本格式后重新输入。", text));
    }

    static Cell date(String text) {
        return new Cell(
                text,
                new Text(
                        "Excel has turned this serial into a date. Format the column as text and enter it again.",
                        "Excel 已将此序列号转换为日期。请将该列设为文本格式后重新输入。"));
    }

    boolean isEmpty() {
        return text.isEmpty() && doubt == null;
    }
}
