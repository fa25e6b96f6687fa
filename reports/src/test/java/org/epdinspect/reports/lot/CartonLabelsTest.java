package org.epdinspect.reports.lot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.epdinspect.reports.Pdfs;
import org.epdinspect.rules.text.Language;
import org.junit.jupiter.api.Test;

class CartonLabelsTest {
    @Test
    void theLastCartonHoldsTheRestAndBothCodesScanAtAPrintersResolution() throws Exception {
        byte[] pdf =
                labels("labels.pdf", Language.EN, new Shipment("L-26/11", "M", Samples.ACCEPTED, 1130, 560, false));
        assertThat(Pdfs.pages(pdf)).hasSize(3).last().asString().contains("10 pcs", "3 of 3", "QC: PASS");
        assertThat(scan(pdf, BarcodeFormat.CODE_128)).isEqualTo("L-26/11");
        assertThat(scan(pdf, BarcodeFormat.QR_CODE)).isEqualTo("M;1/3;560;L-26/11");
    }

    @Test
    void aChineseLotIdScansAndASimulatedLotNeverSaysPass() throws Exception {
        byte[] pdf = labels("labels.pdf", Language.ZH, new Shipment("批次 26/11", "M", Samples.ACCEPTED, 560, 560, true));
        assertThat(scan(pdf, BarcodeFormat.QR_CODE)).isEqualTo("SIMULATED;M;1/1;560;批次 26/11");
        assertThat(Pdfs.pages(pdf))
                .singleElement()
                .asString()
                .contains("SIMULATED")
                .doesNotContain("PASS");
    }

    @Test
    void aLotThatIsNotAcceptedGetsNoLabel() {
        assertThatThrownBy(() -> new Shipment("L", "M", Disposition.OPEN, 5, 5, false))
                .hasMessageContaining("Only an accepted lot");
    }

    private static byte[] labels(String name, Language language, Shipment shipment) throws IOException {
        return Pdfs.make(name, language, (printing, out) -> CartonLabels.write(shipment, printing, out));
    }

    private static String scan(byte[] pdf, BarcodeFormat format) throws IOException, NotFoundException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, 203);
            int[] pixels = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
            return new MultiFormatReader()
                    .decode(
                            new BinaryBitmap(new HybridBinarizer(
                                    new RGBLuminanceSource(page.getWidth(), page.getHeight(), pixels))),
                            Map.of(DecodeHintType.POSSIBLE_FORMATS, List.of(format), DecodeHintType.TRY_HARDER, true))
                    .getText();
        }
    }
}
