package org.epdinspect.reports.serials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.epdinspect.rules.text.BadInput;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerialListFileTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "007\nA-2",
                "\r\n 007\u00A0\r\n\r\nA-2\r\n",
                "Module\n007\nA-2",
                "=\"007\"\n\"A-2\"",
                "'007,\nA-2,",
                "Packing list 2026\n\n序号,序列号,备注\n1,007,\"a,b\"\n2,A-2,\n合计,2,",
                "sep=;\nNo.;S/N\n1;007\n2;A-2",
                "Tray\tSerial number\n1,5\t007\n1,5\tA-2",
                "1|007|ok\n2|A-2|ok",
                "SN\n007\nSN\nA-2",
                "序列号,,\n序号,SN,箱号\n1,007,7\n2,A-2,7",
                "序列号\nSerial No.\n007\nA-2"
            })
    void everyLayoutInEveryEncodingGivesTheSameList(String text) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "GBK")) {
            Charset encoding = Charset.forName(charset);
            if (encoding.newEncoder().canEncode(text)) {
                assertThat(read(text.getBytes(encoding), null)).as(charset).containsExactly("007", "A-2");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SN~1.23457E+11   | row 2: Excel has rounded
            A1~~B2~A1        | row 4: A1 is on row 1 too
            SN~#REF!         | row 2: The cell holds the error
            A1,B1~A2,B2      | not clear which column
            SN,Barcode~A1,B1 | not clear which column
            Serial~          | holds no serial
            S/N,Code~1,AB01~2,AB02        | not clear which column
            SN~AB01~AB02~~Signed:         | row 5: "Signed:" does not look like
            SN~AB01~AB02~Qty 2 pcs        | row 4: "Qty 2 pcs" does not look like
            SN~AB01~AB02~END              | row 4: "END" does not look like
            SN~AB01~AB02~2                | row 4: "2" does not look like
            SN~(on the label)~AB01~AB02   | row 2: "(on the label)" does not look like
            PO-77~AB01~AB02               | row 1: "PO-77" does not look like
            SN,~AB01,AB02~AB03,AB04       | row 2: "AB02" looks like a serial
            AB01~SN~AB02                  | row 1: "AB01" looks like a serial
            FFEE~12AB~34CD                | row 1: "FFEE" looks like a serial
            SN~AB01~3-Feb                 | row 3: Excel has turned
            SN~AB01~2026/2/3              | row 3: Excel has turned
            SN~AB01~2月3日                 | row 3: Excel has turned
            SN~123456789012345000         | row 2: Excel has rounded
            SN~2611.0~2612.0              | row 2: 2611.0 is written as a quantity
            SN~"2,611"                    | row 2: 2,611 is written as a quantity
            SN~??01                       | row 2: "??01" lost characters
            <html><table><tr><td>AB01     | format HTML
            SN~"A1~A2        | quotation marks
            """)
    void aDoubtfulFileIsRefusedWithItsRow(String text, String cause) {
        assertThatThrownBy(() -> read(text.replace('~', '\n').getBytes(UTF_8), null))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"b", "2", "glass id"})
    void aColumnCanBeNamed(String column) throws IOException {
        assertThat(read("Tray,Glass ID\nA1,B1\nA2,B2".getBytes(UTF_8), column)).containsExactly("B1", "B2");
    }

    @Test
    void aWorkbookGivesWhatExcelShows() throws IOException {
        byte[] xlsx = workbook(sheet -> {
            sheet.value(1, 1, "007");
            sheet.value(2, 1, 8);
            sheet.style(2, 1).format("00000").set();
            sheet.value(3, 1, 123456789012345L);
            sheet.value(5, 1, 9.0);
        });
        assertThat(read(xlsx, null)).containsExactly("007", "00008", "123456789012345", "9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0000\\-0000            | 1234567 | 0123-4567
            00-00                 | 1234567 | 12345-67
            "SN"-0000             | 12      | SN-0012
            0000"A"               | 12      | 0012A
            \\S\\N0000              | 12      | SN0012
            000000_);[Red](0)     | 12      | 000012
            [Blue][$-804]0000     | 12      | 0012
            000 000               | 12      | 000 012
            ###0                  | 12      | 12
            "L;"#                 | 12      | L;12
            "No."General          | 12      | No.12
            00\\.00                | 12      | 00.12
            @                     | 12      | 12
            """)
    void aNumberIsReadAsItsFormatShowsIt(String format, long held, String shown) throws IOException {
        assertThat(read(formatted(held, format), null)).containsExactly(shown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#,##0", "0.00", "0%", "0.00E+00", "[<100]000;0000", "[DBNum1]0", "\"n/a\""})
    void aNumberThatIsFormattedAsAQuantityIsRefused(String format) {
        assertThatThrownBy(() -> read(formatted(1234, format), null))
                .hasMessageContaining("row 2: The cell holds the number 1234");
    }

    @Test
    void aWorkbookThatHidesOrSplitsItsListIsRefused() {
        assertThatThrownBy(() -> read(
                        workbook(sheet -> {
                            sheet.value(1, 1, "AB01");
                            sheet.value(2, 1, "AB02");
                            sheet.hideRow(2);
                        }),
                        null))
                .hasMessageContaining("row 3: The row is hidden");
        assertThatThrownBy(() -> read(
                        workbook(sheet -> {
                            sheet.value(1, 1, "AB01");
                            sheet.formula(2, 1, "T(A3)");
                        }),
                        null))
                .hasMessageContaining("row 3: The cell's formula was saved without its result");
        assertThatThrownBy(() -> read(
                        workbook(sheet -> {
                            sheet.value(1, 1, "AB01");
                            sheet.getWorkbook().newWorksheet("More").value(0, 0, "AB02");
                        }),
                        null))
                .hasMessageContaining("Several sheets");
    }

    @Test
    void aStrictWorkbookWithoutStylesIsReadAndAnOpenDocumentIsNamed() throws IOException {
        String strict = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        byte[] xlsx = zip(Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + strict
                        + "'><sheets><sheet name='A' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Type='" + strict
                        + "/worksheet' Target='one.xml'/></Relationships>",
                "xl/one.xml",
                "<worksheet><sheetData><row r='1'><c r='A1' t='str'><f>T(B1)</f><v>AB01_x000D_</v></c></row>"
                        + "<row r='2'><c r='A2' t='str'><f>T(B2)</f><v></v></c></row></sheetData></worksheet>"));
        assertThat(read(xlsx, null)).containsExactly("AB01");
        assertThatThrownBy(() -> read(zip(Map.of("content.xml", "")), null)).hasMessageContaining("OpenDocument");
    }

    @Test
    void aSerialInAGuessedEncodingIsTakenOnlyUnderAHeadThatProvesTheGuess() throws IOException {
        assertThat(read("序列号\n甲01\n甲02".getBytes(Charset.forName("GBK")), null)).containsExactly("甲01", "甲02");
        assertThatThrownBy(() -> read("Serial\nДК01".getBytes(Charset.forName("windows-1251")), null))
                .hasMessageContaining("row 2: The serial has characters outside ASCII");
    }

    @Test
    void aSerialThatExcelDestroyedIsRefused() {
        assertThatThrownBy(() -> read(workbook(sheet -> sheet.value(1, 1, 1234567890123450000L)), null))
                .hasMessageContaining("row 2: Excel has rounded");
        assertThatThrownBy(() -> read(
                        workbook(sheet -> {
                            sheet.value(1, 1, LocalDate.of(2026, 3, 1));
                            sheet.style(1, 1).format("d-mmm").set();
                        }),
                        null))
                .hasMessageContaining("into a date");
    }

    @Test
    void filesPastALimitOrOfAnotherKindAreRefused() throws IOException {
        assertThatThrownBy(() -> read(new byte[SerialListFile.MAX_BYTES + 1], null))
                .hasMessageContaining("larger than");
        assertThatThrownBy(() -> read("1\n".repeat(200_001).getBytes(UTF_8), null))
                .hasMessageContaining("more than 200000 rows");
        assertThatThrownBy(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), null))
                .hasMessageContaining("old .xls");
        assertThatThrownBy(() -> read(Arrays.copyOf(workbook(sheet -> {}), 500), null))
                .hasMessageContaining("damaged");
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[65 << 20]);
        }
        assertThatThrownBy(() -> read(packed.toByteArray(), null)).hasMessageContaining("unpacks to more than 64 MB");
    }

    private static byte[] formatted(long number, String format) throws IOException {
        return workbook(sheet -> {
            sheet.value(1, 1, number);
            sheet.style(1, 1).format(format).set();
        });
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return packed.toByteArray();
    }

    private static byte[] workbook(Consumer<Worksheet> fill) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", null)) {
            workbook.newWorksheet("Notes").value(0, 0, "Delivery 7");
            Worksheet sheet = workbook.newWorksheet("List");
            sheet.value(0, 1, "序列号");
            fill.accept(sheet);
        }
        return out.toByteArray();
    }

    private static List<String> read(byte[] file, @Nullable String column) throws IOException {
        return SerialListFile.read("list", new ByteArrayInputStream(file), column, serial -> serial);
    }
}
