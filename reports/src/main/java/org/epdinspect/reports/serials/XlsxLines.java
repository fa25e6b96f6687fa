package org.epdinspect.reports.serials;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** A workbook's visible sheets, each cell as Excel shows it. */
final class XlsxLines {
    /** How a workbook writes a control character, such as the carriage return of a pasted line. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Text HIDDEN = new Text(
            "The row is hidden or filtered out. Show it if its serial belongs to the lot, or else delete it.",
            "此行已被隐藏或筛选掉。若其序列号属于本批次，请取消隐藏，否则请删除该行。");
    private static final Cell NO_RESULT = new Cell(
            "",
            new Text(
                    "The cell's formula was saved without its result. Open the workbook in Excel and save it again.",
                    "单元格的公式未保存计算结果。请用 Excel 打开工作簿后重新保存。"));

    private final String name;
    private final Map<String, NumberFormat> formats = new HashMap<>();
    private boolean calculated;

    private XlsxLines(String name) {
        this.name = name;
    }

    static List<List<Line>> read(String name, byte[] bytes) {
        try {
            XlsxFile file = XlsxFile.of(name, bytes);
            try (ReadableWorkbook workbook = new ReadableWorkbook(
                    new ByteArrayInputStream(file.bytes()), new ReadingOptions(file.styled(), true))) {
                List<List<Line>> sheets = new ArrayList<>();
                for (Sheet sheet : workbook.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        sheets.add(new XlsxLines(name).lines(sheet));
                    }
                }
                return sheets;
            }
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInput(
                    "{0} is damaged, or is not an Excel workbook. Save it again as .xlsx or .csv.",
                    "{0} 已损坏或不是 Excel 工作簿。请重新另存为 .xlsx 或 .csv。", name);
        }
    }

    private List<Line> lines(Sheet sheet) throws IOException {
        List<Line> lines = new ArrayList<>();
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> Line.add(
                    lines,
                    name,
                    row.getRowNum(),
                    row.stream()
                            .limit(SerialListFile.MAX_COLUMNS)
                            .map(this::shown)
                            .map(cell -> row.isHidden() && !cell.isEmpty() ? new Cell(cell.text(), HIDDEN) : cell)
                            .toList()));
        }
        // The reader gives no value for a result of "" either, but a sheet has all its results or none.
        return !calculated
                ? lines
                : lines.stream()
                        .map(line -> line.map(cell -> cell.equals(NO_RESULT) ? Cell.EMPTY : cell))
                        .toList();
    }

    private Cell shown(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        if (cell.getType() == CellType.ERROR) {
            return Cell.of(Objects.toString(cell.getRawValue(), "#N/A"));
        }
        if (cell.getFormula() != null) {
            if (cell.getValue() == null) {
                return NO_RESULT;
            }
            calculated = true;
        }
        NumberFormat format = formats.computeIfAbsent(formatOf(cell), NumberFormat::new);
        return cell.getValue() instanceof BigDecimal number
                ? format.show(number)
                : format.show(ESCAPE.matcher(cell.getText())
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }

    /** Built-in formats that depend on the language have only a number: 27 to 36 and 50 to 58 are East Asian dates. */
    private static String formatOf(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell.getDataFormatString() != null) {
            return cell.getDataFormatString();
        }
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        return id == 0 ? "General" : (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "yyyy-mm-dd" : "#,##0";
    }
}
