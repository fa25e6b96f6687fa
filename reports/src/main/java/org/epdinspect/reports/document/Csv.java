package org.epdinspect.reports.document;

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
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.epdinspect.rules.Internal;

/** A CSV file for Excel. The byte order mark makes it read UTF-8, and text never starts a formula. */
@Internal
public final class Csv {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    /** Where a formula could start. An Excel that splits at semicolons or tabs starts a cell after those too. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[-=+@＝＋－＠])");

    private final CSVPrinter printer;

    private Csv(CSVPrinter printer) {
        this.printer = printer;
    }

    /** The stream is left open. */
    public static void write(OutputStream out, List<String> heads, Consumer<Csv> lines) {
        try {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            writer.write('\uFEFF');
            CSVPrinter printer = new CSVPrinter(writer, CSVFormat.EXCEL);
            printer.printRecord(heads);
            lines.accept(new Csv(printer));
            printer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void line(List<?> values) {
        try {
            printer.printRecord(values.stream().map(Csv::cell).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
