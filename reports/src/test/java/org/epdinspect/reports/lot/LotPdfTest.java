package org.epdinspect.reports.lot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.epdinspect.reports.Pdfs;
import org.epdinspect.reports.document.CalibrationName;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LotPdfTest {
    private static final LotReport LOT = new Samples(true)
            .passing(78)
            .add("BAD-1", Samples.flaw(FlawKind.SPOT, 0.6, 0.6))
            .add("DOUBT-1", Samples.flaw(FlawKind.LINE, 3, 0.05))
            .decided(Verdict.PASS, "A scratch in the film")
            .error("EMPTY-1")
            .lot(
                    "批次 26/11",
                    new Disposition(Disposition.State.REJECTED, "QA", "Too many spots", Pdfs.NOW),
                    new Disposition(Disposition.State.OPEN, "QA", "Sorted", Pdfs.NOW),
                    Samples.ACCEPTED);

    @Test
    void theDispositionLeadsAndTheEvidenceFollows() throws IOException {
        List<String> pages =
                Pdfs.pages(Pdfs.make("lot.pdf", Language.EN, (printing, out) -> LotPdf.write(LOT, printing, out)));
        assertThat(pages.get(0))
                .contains("质量部 QA")
                .containsSubsequence(
                        "批次 26/11", "ACCEPTED", "outside the datasheet's range", "Inspection plan", "2 / 3", "98.75%");
        assertThat(String.join("", pages))
                .containsSubsequence(
                        "BAD-1",
                        "12.6.1/2",
                        "DOUBT-1",
                        "Machine verdict: REVIEW",
                        "A scratch in the film",
                        "out of range: 31",
                        "Left to another station",
                        "cal-7",
                        "Too many spots",
                        "Sign-off",
                        "Approved (QA) 质量部 QA",
                        "SN00077",
                        "empty-nest");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyPageOfASimulatedLotSaysSoInAnEmbeddedFont(Language language) throws IOException {
        byte[] pdf = Pdfs.make("lot.pdf", language, (printing, out) -> LotPdf.write(LOT, printing, out));
        assertThat(Pdfs.pages(pdf))
                .hasSizeGreaterThan(3)
                .allSatisfy(page -> assertThat(page)
                        .contains(Printing.SIMULATED.in(language))
                        .doesNotContain("[U+"));
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (PDPage page : document.getPages()) {
                for (COSName font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded())
                            .as(page.getResources().getFont(font).getName())
                            .isTrue();
                }
            }
        }
    }

    @Test
    void aCalibrationIsNamedByTheTimeInItsId() {
        // The example of a version 7 UUID in RFC 9562.
        assertThat(CalibrationName.of("017f22e2-79b0-7cc3-98c4-dc0c0c07398f", ZoneOffset.UTC))
                .isEqualTo("2022-02-22 19:22 (…07398f)");
        assertThat(CalibrationName.of("cal-7", ZoneOffset.UTC)).isEqualTo("cal-7");
    }

    @Test
    void anEmptyOpenLotIsAnInterimReportWithoutTheMark() throws IOException {
        byte[] pdf = Pdfs.make(
                "empty.pdf", Language.EN, (printing, out) -> LotPdf.write(new Samples(false).lot("L"), printing, out));
        assertThat(String.join("", Pdfs.pages(pdf))).contains("Interim report").doesNotContain("SIMULATED", "NaN");
    }

    @ParameterizedTest
    @CsvSource({
        "堃喆镕龘, 堃喆镕龘",
        "臺灣ロット, 臺灣ロット",
        "Łódź-ğş-Їж-ά, Łódź-ğş-Їж-ά",
        "𬱖𠮷, 𬱖[U+20BB7]",
        "A😀ก, A[U+1F600][U+0E01]"
    })
    void noCharacterOfALotIdIsDropped(String lotId, String printed) throws IOException {
        byte[] pdf = Pdfs.make(
                "letters.pdf",
                Language.EN,
                (printing, out) -> LotPdf.write(new Samples(false).lot(lotId), printing, out));
        assertThat(Pdfs.pages(pdf).get(0)).contains(printed);
    }
}
