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
import org.epdinspect.rules.text.TextFiles;

/** Splits text at whichever separator it uses. */
final class CsvLines {
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[,;\\t]*\n", Pattern.CASE_INSENSITIVE);

    /** A tie goes to the earlier, since a comma is the likeliest to stand inside a cell. */
    private static final String SEPARATORS = "\t;|,，；";

    private CsvLines() {}

    static List<Line> read(String name, byte[] bytes) {
        String text = TextFiles.decode(name, bytes);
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
                Line.add(lines, name, row.getRecordNumber(), row.toList());
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new BadInput(
                    "{0} is not valid CSV; check its quotation marks. ({1})",
                    "{0} 不是有效的 CSV 文件，请检查其中的引号。（{1}）",
                    name,
                    String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage()));
        }
        return lines;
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
