package org.epdinspect.reports.serials;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.epdinspect.rules.text.BadInput;
import org.jspecify.annotations.Nullable;

/** A workbook's visible sheets, each cell as Excel shows it. */
final class XlsxLines {
    /** Stands for a cell that Excel turned into a date. It cannot be typed, so no serial is mistaken for it. */
    static final String DATE = "\0";

    private static final int MAX_UNPACKED_MB = 64;
    private static final int EXCEL_DIGITS = 15;

    private XlsxLines() {}

    static List<List<Line>> read(String name, byte[] bytes) {
        try {
            requireUnpackedSize(name, bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                List<List<Line>> sheets = new ArrayList<>();
                for (Sheet sheet : workbook.getSheets().toList()) {
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        sheets.add(lines(name, sheet));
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

    private static List<Line> lines(String name, Sheet sheet) throws IOException {
        List<Line> lines = new ArrayList<>();
        try (Stream<Row> rows = sheet.openStream()) {
            rows.forEach(row -> Line.add(
                    lines,
                    name,
                    row.getRowNum(),
                    row.stream()
                            .limit(SerialListFile.MAX_COLUMNS)
                            .map(XlsxLines::shown)
                            .toList()));
        }
        return lines;
    }

    private static String shown(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        String format = Objects.toString(cell.getDataFormatString(), "");
        boolean computed = cell.getType() == CellType.FORMULA;
        if (!(cell.getValue() instanceof BigDecimal value) || (!computed && cell.getType() != CellType.NUMBER)) {
            return cell.getType() == CellType.ERROR ? Objects.toString(cell.getRawValue(), "#N/A") : cell.getText();
        }
        BigDecimal number = value.stripTrailingZeros();
        if (format.replaceAll("\"[^\"]*\"|\\\\.|\\[[^]]*]", "").matches("(?i)(?!general).*[ymdh].*")) {
            return DATE;
        }
        if (number.precision() - number.scale() > EXCEL_DIGITS || Math.abs(number.scale()) > EXCEL_DIGITS) {
            return String.format(Locale.ROOT, "%.5E", number.doubleValue());
        }
        // A format such as 000000 or "SN"0000 is how a sheet shows leading zeros on a number.
        Matcher padded = Pattern.compile("((?:\"[^\"]*\"|\\\\.)*)(0+)").matcher(format);
        String digits = number.toPlainString();
        return padded.matches() && digits.matches("\\d+")
                ? padded.group(1).replaceAll("[\"\\\\]", "")
                        + "0".repeat(Math.max(0, padded.group(2).length() - digits.length()))
                        + digits
                : digits;
    }

    /** Counts what really unpacks, since the sizes that an archive declares may be wrong. */
    private static void requireUnpackedSize(String name, byte[] bytes) throws IOException {
        long room = MAX_UNPACKED_MB * 1024L * 1024;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        room -= count;
                        if (room < 0) {
                            throw new BadInput(
                                    "{0} unpacks to more than {1} MB. Save the serials alone in a new workbook.",
                                    "{0} 解压后超过 {1} MB。请将序列号单独保存到新的工作簿。", name, MAX_UNPACKED_MB);
                        }
                    }
                }
            }
        }
    }
}
