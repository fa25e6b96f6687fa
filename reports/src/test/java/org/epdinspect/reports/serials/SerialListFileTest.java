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
                "SN\n007\nSN\nA-2"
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
