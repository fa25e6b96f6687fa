package org.epdinspect.reports.lot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.epdinspect.reports.Pdfs;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SpreadsheetsTest {
    private static final LotReport LOT = new Samples(true)
            .add("=1+1", Samples.flaw(FlawKind.SPOT, 0.6, 0.5))
            .decided(Verdict.PASS, "ok;=2+2\n@x")
            .add("000123")
            .error("序列-3")
            .passing(1200)
            .lot("-批次/1", Samples.ACCEPTED);

    @Test
    void csvKeepsNumbersAndDisarmsFormulas() throws IOException {
        String text = new String(
                Pdfs.make("lot.csv", Language.EN, (printing, out) -> LotCsv.write(LOT, printing, out)), UTF_8);
        assertThat(text).startsWith("\uFEFF");
        List<CSVRecord> rows = CSVParser.parse(
                        text.substring(1), CSVFormat.EXCEL.builder().setHeader().get())
                .getRecords();
        assertThat(rows).hasSize(1203);
        assertThat(rows.get(0).toMap())
                .containsEntry("Serial", "'=1+1")
                .containsEntry("Reason", "ok;'=2+2\n'@x")
                .containsEntry("Lot", "'-批次/1")
                .containsEntry("Verdict", "PASS")
                .containsEntry("Machine verdict", "FAIL")
                .containsEntry("Simulated", "simulated")
                .containsEntry("White a*", "-0.7")
                .containsEntry("Time", "2026-03-02 16:00:00");
        assertThat(rows.get(0).get("Flaws (mm)")).contains("L=0.6 W=0.5");
        assertThat(rows.get(2).toMap()).containsEntry("White a*", "").containsEntry("Flaws found", "");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void xlsxHoldsTextAsTextAndMarksEverySheet(Language language) throws IOException {
        byte[] xlsx = Pdfs.make("lot.xlsx", language, (printing, out) -> LotXlsx.write(LOT, printing, out));
        List<List<Row>> sheets = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(xlsx))) {
            for (var sheet : workbook.getSheets().toList()) {
                sheets.add(sheet.read());
            }
        }
        assertThat(sheets)
                .hasSize(4)
                .allSatisfy(rows -> assertThat(rows.get(0).getCellText(0)).isEqualTo(Printing.SIMULATED.in(language)));
        assertThat(sheets.get(0))
                .filteredOn(row -> row.getCellText(0).matches(".*(yield|直通率|良率)"))
                .hasSize(2)
                .allSatisfy(row -> {
                    assertThat(row.getCell(1).getType()).isEqualTo(CellType.NUMBER);
                    assertThat(row.getCell(1).asNumber()).isEqualByComparingTo("1");
                });
        List<Row> attempts = sheets.get(1);
        assertThat(attempts).hasSize(1205);
        assertThat(attempts.get(2).getCell(0).getType()).isEqualTo(CellType.STRING);
        assertThat(attempts.subList(2, 5)).map(row -> row.getCellText(0)).containsExactly("=1+1", "000123", "序列-3");
        assertThat(sheets.get(3).get(2).getCell(9).asNumber()).isEqualByComparingTo("0.55");
    }
}
