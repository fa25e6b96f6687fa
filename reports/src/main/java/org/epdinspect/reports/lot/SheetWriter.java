package org.epdinspect.reports.lot;

import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.epdinspect.reports.chart.Tone;
import org.jspecify.annotations.Nullable;

/** Fills a sheet row by row, and goes on in another when Excel's rows run out. Text is only ever written as text. */
final class SheetWriter {
    record Head(String text, int width) {}

    private static final int ROWS_IN_MEMORY = 1000;
    private static final int MAX_ROWS = 1_000_000;
    private static final int MAX_CELL_LENGTH = 32_767;

    private final Workbook workbook;
    private final String name;
    private final List<Head> heads;
    private final @Nullable String warning;
    private Worksheet sheet;
    private int sheets = 1;
    private int row;

    /** A warning stands above the heads, and stays in view with them. */
    SheetWriter(Workbook workbook, String name, List<Head> heads, @Nullable String warning) {
        this.workbook = workbook;
        this.name = name;
        this.heads = heads;
        this.warning = warning;
        this.sheet = workbook.newWorksheet(name);
        writeHeads();
    }

    void row(List<?> values) throws IOException {
        if (row == MAX_ROWS) {
            finish();
            sheet = workbook.newWorksheet(name + " " + ++sheets);
            writeHeads();
        }
        for (int column = 0; column < values.size(); column++) {
            cell(column, values.get(column));
        }
        if (++row % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }

    void finish() throws IOException {
        sheet.setAutoFilter(warning == null ? 0 : 1, 0, row - 1, heads.size() - 1);
        sheet.finish();
    }

    private void writeHeads() {
        row = 0;
        if (warning != null) {
            sheet.value(row, 0, warning);
            sheet.range(row, 0, row, heads.size() - 1)
                    .style()
                    .bold()
                    .fontColor(hex(Tone.PAPER))
                    .fillColor(hex(Tone.SIMULATED))
                    .set();
            row++;
        }
        for (int column = 0; column < heads.size(); column++) {
            sheet.value(row, column, heads.get(column).text());
            sheet.width(column, heads.get(column).width());
        }
        sheet.range(row, 0, row, heads.size() - 1)
                .style()
                .bold()
                .fillColor(hex(Tone.RULE))
                .set();
        row++;
        sheet.freezePane(1, row);
    }

    private void cell(int column, Object value) {
        if (value instanceof Number number) {
            sheet.value(row, column, number);
        } else if (value instanceof Share share) {
            if (Double.isFinite(share.value())) {
                sheet.value(row, column, share.value());
                sheet.style(row, column).format("0.00%").set();
            }
        } else if (value instanceof ZonedDateTime time) {
            sheet.value(row, column, time.toLocalDateTime());
            sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
        } else if (!value.toString().isEmpty()) {
            String text = value.toString();
            sheet.value(
                    row, column, text.length() > MAX_CELL_LENGTH ? text.substring(0, MAX_CELL_LENGTH - 1) + "…" : text);
            // In a cell formatted as text, it stays text even when someone edits it.
            if (column == 0 || !Character.isLetterOrDigit(text.charAt(0))) {
                sheet.style(row, column).format("@").set();
            }
        }
    }

    private static String hex(Tone tone) {
        return "%06X".formatted(tone.rgb());
    }
}
