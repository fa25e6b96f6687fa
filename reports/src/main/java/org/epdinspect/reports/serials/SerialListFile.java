package org.epdinspect.reports.serials;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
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

    private static final Pattern MARKUP =
            Pattern.compile("(?is)\\s*(<(!doctype|html|table|meta|head|\\?xml)|MIME-Version:).*");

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
        String given = column == null ? "" : column.strip();
        Function<List<Line>, Optional<SerialColumn>> find =
                lines -> given.isEmpty() ? SerialColumn.headed(name, lines) : SerialColumn.named(name, lines, given);
        List<List<Line>> headed =
                sheets.stream().filter(lines -> find.apply(lines).isPresent()).toList();
        if (headed.isEmpty() && !given.isEmpty()) {
            throw new BadInput("{0} has no column \"{1}\".", "{0} 中没有“{1}”列。", name, given);
        }
        if (headed.size() > 1 || (headed.isEmpty() && sheets.size() > 1)) {
            throw severalSheets(name);
        }
        List<Line> lines = headed.isEmpty() ? sheets.get(0) : headed.get(0);
        Listing listing =
                new Listing(name, lines, find.apply(lines).orElseGet(() -> SerialColumn.guessed(name, lines)));
        List<String> serials = listing.serials(check);
        if (serials.isEmpty()) {
            throw empty(name);
        }
        if (given.isEmpty()) {
            listing.requireNoneBeside();
        }
        if (sheets.stream().anyMatch(other -> !other.equals(lines) && listing.goesOnIn(other))) {
            throw severalSheets(name);
        }
        return serials;
    }

    static BadInput otherFormat(String name, String format) {
        return new BadInput(
                "{0} is in the format {1}. Open it in a spreadsheet and save it as .xlsx or .csv.",
                "{0} 是 {1} 格式的文件。请用电子表格软件打开后另存为 .xlsx 或 .csv。", name, format);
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
        if (magic == 0x25504446) {
            throw otherFormat(name, "PDF");
        }
        if (magic == 0x504B0304) {
            return XlsxLines.read(name, bytes);
        }
        String text = TextFiles.decode(name, bytes);
        if (MARKUP.matcher(text).matches()) {
            throw otherFormat(name, "HTML/XML");
        }
        return List.of(CsvLines.read(name, text, isUnicode(bytes)));
    }

    /** Only UTF-16 has zeros. */
    private static boolean isUnicode(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return text.indexOf('\uFFFD') < 0 || text.indexOf('\0') >= 0;
    }

    private static BadInput severalSheets(String name) {
        return new BadInput(
                "Several sheets of {0} could hold the serials. Put them all on one sheet, or hide the others.",
                "{0} 中有多个工作表可能含有序列号。请将序列号合并到一个工作表，或隐藏其余工作表。", name);
    }

    private static BadInput empty(String name) {
        return new BadInput("{0} holds no serial.", "{0} 中没有序列号。", name);
    }
}
