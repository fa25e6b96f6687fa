package org.epdinspect.reports.serials;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Reads a lot's serials. Where a spreadsheet has destroyed one, the file is refused with the row: nothing is guessed. */
public final class SerialListFile {
    static final int MAX_BYTES = 8 * 1024 * 1024;
    static final int MAX_ROWS = 200_000;
    static final int MAX_COLUMNS = 100;

    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+", Pattern.CASE_INSENSITIVE);
    private static final Pattern SHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?]|#+)");
    private static final Pattern SUM = Pattern.compile("(?i)(grand |sub)?(total|sum|count|合计|总计|小计|共计)([\\s:：].*)?");

    private SerialListFile() {}

    /**
     * The serials in the file's order. The format is told from the content, not from the name.
     *
     * @param column a head, a letter or a number, for a file in which the serials' column is not plain
     * @param check gives a serial in its proper form, or throws {@code BadInput}
     */
    public static List<String> read(String name, InputStream in, @Nullable String column, UnaryOperator<String> check)
            throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        TextFiles.requireSize(name, bytes.length, MAX_BYTES);
        List<List<Line>> sheets =
                sheets(name, bytes).stream().filter(lines -> !lines.isEmpty()).toList();
        if (sheets.isEmpty()) {
            throw empty(name);
        }
        Function<List<Line>, Optional<SerialColumn>> find = column == null || column.isBlank()
                ? lines -> SerialColumn.headed(name, lines)
                : lines -> SerialColumn.named(name, lines, column.strip());
        List<List<Line>> headed =
                sheets.stream().filter(lines -> find.apply(lines).isPresent()).toList();
        if (headed.isEmpty() && column != null && !column.isBlank()) {
            throw new BadInput("{0} has no column \"{1}\".", "{0} 中没有“{1}”列。", name, column);
        }
        if (headed.size() > 1 || (headed.isEmpty() && sheets.size() > 1)) {
            throw new BadInput(
                    "Several sheets of {0} could hold the serials. Keep one, or hide the others.",
                    "{0} 中有多个工作表可能含有序列号。请只保留一个，或隐藏其余工作表。", name);
        }
        List<Line> lines = headed.isEmpty() ? sheets.get(0) : headed.get(0);
        return serials(name, lines, find.apply(lines).orElseGet(() -> SerialColumn.guessed(name, lines)), check);
    }

    static BadInput tooWide(String name) {
        return new BadInput(
                "{0} has more than {1} columns. Put one serial on each row.",
                "{0} 超过 {1} 列。请每行填写一个序列号。", name, MAX_COLUMNS);
    }

    private static List<List<Line>> sheets(String name, byte[] bytes) {
        int magic = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
        if (magic == 0xD0CF11E0) {
            throw new BadInput(
                    "{0} is an old .xls workbook, or has a password. Save it as .xlsx or .csv without one.",
                    "{0} 是旧版 .xls 工作簿或设有密码。请另存为不带密码的 .xlsx 或 .csv。", name);
        }
        return magic == 0x504B0304 ? XlsxLines.read(name, bytes) : List.of(CsvLines.read(name, bytes));
    }

    private static List<String> serials(
            String name, List<Line> lines, SerialColumn place, UnaryOperator<String> check) {
        Map<String, Long> rows = new LinkedHashMap<>();
        for (Line line : lines.subList(place.first(), lines.size())) {
            String cell = line.cell(place.column());
            if (cell.isEmpty() || SerialColumn.isHead(cell) || isRemark(line)) {
                continue;
            }
            try {
                requireIntact(cell);
                Long earlier = rows.putIfAbsent(check.apply(cell), line.number());
                if (earlier != null) {
                    throw new BadInput("{0} is on row {1} too.", "{0} 与第 {1} 行重复。", cell, earlier);
                }
            } catch (BadInput e) {
                throw new BadInput("{0}, row {1}: {2}", "{0} 第 {1} 行：{2}", name, line.number(), e.text());
            }
        }
        if (rows.isEmpty()) {
            throw empty(name);
        }
        return List.copyOf(rows.keySet());
    }

    private static boolean isRemark(Line line) {
        String first = line.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
        return first.startsWith("# ") || SUM.matcher(first).matches();
    }

    private static void requireIntact(String cell) {
        if (cell.equals(XlsxLines.DATE)) {
            throw new BadInput(
                    "Excel has turned this serial into a date. Format the column as text and enter it again.",
                    "Excel 已将此序列号转换为日期。请将该列设为文本格式后重新输入。");
        }
        if (ROUNDED.matcher(cell).matches()) {
            throw new BadInput(
                    "Excel has rounded this serial to {0}. Format the column as text and enter it again.",
                    "Excel 已将此序列号舍入为 {0}。请将该列设为文本格式后重新输入。", cell);
        }
        if (SHEET_ERROR.matcher(cell).matches()) {
            throw new BadInput("The cell holds the error {0}.", "单元格内容为错误值 {0}。", cell);
        }
    }

    private static BadInput empty(String name) {
        return new BadInput("{0} holds no serial.", "{0} 中没有序列号。", name);
    }
}
