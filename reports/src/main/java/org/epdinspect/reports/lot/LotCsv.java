package org.epdinspect.reports.lot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.lot.AttemptColumns.Column;

/** Every attempt on one line, with its measurements and flaws. The byte order mark makes Excel read it as UTF-8. */
public final class LotCsv {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /** Where a formula could start. An Excel that splits at semicolons or tabs starts a cell after those too. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[-=+@＝＋－＠])");

    private LotCsv() {}

    /** The stream is left open. */
    public static void write(LotReport lot, Printing printing, OutputStream out) {
        List<Column> columns = new ArrayList<>(new AttemptColumns(lot, printing).columns());
        columns.add(new Column(printing.say("Flaws (mm)", "缺陷明细（mm）"), 0, attempt -> flaws(attempt, printing)));
        try {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            writer.write('\uFEFF');
            CSVPrinter csv = new CSVPrinter(writer, CSVFormat.EXCEL);
            csv.printRecord(columns.stream().map(Column::head).toList());
            for (Attempt attempt : lot.attempts()) {
                csv.printRecord(columns.stream()
                        .map(column -> cell(column.value().apply(attempt)))
                        .toList());
            }
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String flaws(Attempt attempt, Printing printing) {
        return AttemptColumns.joined(attempt.measurements().flaws().stream()
                .map(flaw -> printing.say(
                        "{0} zone={1} x={2} y={3} L={4} W={5} contrast={6}",
                        "{0} 区域={1} x={2} y={3} L={4} W={5} 对比度={6}",
                        flaw.kind().label(),
                        flaw.zone(),
                        flaw.xMm(),
                        flaw.yMm(),
                        flaw.lengthMm(),
                        flaw.widthMm(),
                        flaw.contrastL())));
    }

    private static String cell(Object value) {
        if (value instanceof String text) {
            return FORMULA.matcher(text).replaceAll("$1'");
        }
        if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return value instanceof ZonedDateTime time ? TIME.format(time) : value.toString();
    }
}
