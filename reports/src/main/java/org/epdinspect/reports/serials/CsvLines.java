package org.epdinspect.reports.serials;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;

/** Splits text at whichever separator it uses. */
final class CsvLines {
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[,;\\t]*\n", Pattern.CASE_INSENSITIVE);

    /** A tie goes to the earlier, since a comma is the likeliest to stand inside a cell. */
    private static final String SEPARATORS = "\t;|,，；";

    /** How Excel writes, in English and Chinese, what it took for a date or a time. */
    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,2}-)?(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(-\\d{2,4})?|(\\d{2,4}年)?\\d{1,2}月(\\d{1,2}日)?"
                    + "|((19|20)\\d\\d([-/])[01]?\\d\\8[0-3]?\\d|[0-3]?\\d[/.][0-3]?\\d[/.](19|20)?\\d\\d)( \\d?\\d:[\\d:]+)?");

    private static final Pattern QUANTITY = Pattern.compile("\\d+\\.0|\\d{1,3}(,\\d{3})++(\\.0+)?");

    private CsvLines() {}

    /** {@code unicode} is false where the text's encoding had to be guessed. */
    static List<Line> read(String name, String text, boolean unicode) {
        Matcher declared = DECLARED.matcher(text);
        boolean isDeclared = declared.lookingAt();
        String separator = isDeclared ? declared.group(1) : commonest(text);
        List<Line> lines = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(
                isDeclared ? text.substring(declared.end() - 1) : text,
                CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreSurroundingSpaces(true)
                        .get())) {
            for (CSVRecord row : parser) {
                if (row.size() > SerialListFile.MAX_COLUMNS) {
                    throw SerialListFile.tooWide(name);
                }
                Line.add(
                        lines,
                        name,
                        row.getRecordNumber(),
                        row.stream().map(CsvLines::cell).toList());
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new BadInput(
                    "{0} is not valid CSV; check its quotation marks. ({1})",
                    "{0} 不是有效的 CSV 文件，请检查其中的引号。（{1}）",
                    name,
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
        }
        // A Chinese head that makes sense shows that the guess was right.
        boolean certain = unicode
                || lines.stream()
                        .limit(SerialColumn.LINES_ABOVE_HEAD)
                        .flatMap(line -> line.cells().stream())
                        .anyMatch(cell -> !isAscii(cell) && SerialColumn.isHead(cell.text()));
        return certain ? lines : lines.stream().map(CsvLines::inUnknownEncoding).toList();
    }

    private static Cell cell(String raw) {
        if (QUANTITY.matcher(raw).matches()) {
            return new Cell(
                    raw,
                    Text.of(
                            "{0} is written as a quantity, so the serial is not certain. Format the column as text and save it again.",
                            "{0} 被写成了数值格式，无法确定序列号。请将该列设为文本格式后重新保存。", raw));
        }
        return DATE.matcher(raw).matches() ? Cell.date(raw) : Cell.of(raw);
    }

    private static Line inUnknownEncoding(Line line) {
        Text doubt = new Text(
                "The serial has characters outside ASCII, and the file does not say how they are encoded. Save it as .xlsx or as CSV UTF-8.",
                "序列号含有非 ASCII 字符，而文件未注明编码。请另存为 .xlsx 或 CSV UTF-8。");
        return line.map(cell -> isAscii(cell) ? cell : new Cell(cell.text(), doubt));
    }

    private static boolean isAscii(Cell cell) {
        return cell.text().chars().allMatch(c -> c < 128);
    }

    /** The separator that the most lines hold outside quotation marks. */
    private static String commonest(String text) {
        List<String> sample = text.lines()
                .limit(200)
                .map(line -> line.replaceAll("\"[^\"]*+\"", ""))
                .toList();
        String best = ",";
        long most = 0;
        for (String separator : SEPARATORS.split("", -1)) {
            long count = sample.stream()
                    .filter(line -> !separator.isEmpty() && line.contains(separator))
                    .count();
            if (count > most) {
                best = separator;
                most = count;
            }
        }
        return best;
    }
}
