package org.epdinspect.reports.document;

import com.lowagie.text.Document;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import java.util.List;
import org.epdinspect.reports.chart.Tone;
import org.epdinspect.rules.text.Text;

/** A table that repeats its head on every page, and is written out as it grows. */
public final class Table implements AutoCloseable {
    /** {@code width} is relative to the other columns. */
    public record Column(Text head, float width, boolean rightAligned) {
        public static Column left(String en, String zh, float width) {
            return new Column(new Text(en, zh), width, false);
        }

        public static Column right(String en, String zh, float width) {
            return new Column(new Text(en, zh), width, true);
        }
    }

    private static final int ROWS_IN_MEMORY = 200;

    private final Document document;
    private final Printing printing;
    private final List<Column> columns;
    private final PdfPTable table;
    private int rows;

    Table(Document document, Printing printing, List<Column> columns) {
        this.document = document;
        this.printing = printing;
        this.columns = columns;
        float[] widths = new float[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = columns.get(i).width();
        }
        table = Pdf.grid(widths);
        table.setHeaderRows(1);
        table.setComplete(false);
        for (Column column : columns) {
            PdfPCell cell = Words.strong(printing.say(column.head()), Tone.MUTED)
                    .sized(7.5f)
                    .cell(column.rightAligned());
            cell.setBackgroundColor(Fonts.colour(Tone.PANEL));
            table.addCell(cell);
        }
    }

    /** One value for each column: {@link Words}, a {@link Text}, or anything else as its string. */
    public void row(Object... values) {
        for (int i = 0; i < columns.size(); i++) {
            table.addCell(words(values[i], printing).cell(columns.get(i).rightAligned()));
        }
        if (++rows % ROWS_IN_MEMORY == 0) {
            document.add(table);
        }
    }

    @Override
    public void close() {
        table.setComplete(true);
        document.add(table);
    }

    static Words words(Object value, Printing printing) {
        if (value instanceof Words words) {
            return words;
        }
        return Words.plain(value instanceof Text text ? printing.say(text) : value.toString());
    }
}
