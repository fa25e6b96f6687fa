package org.epdinspect.reports.lot;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.MultiFormatWriter;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfWriter;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.epdinspect.reports.chart.Tone;
import org.epdinspect.reports.document.Fonts;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.rules.text.BadInput;

/**
 * The datasheets' carton label, one 100 × 70 mm page a carton, in pure black for a thermal printer. Its QR code holds
 * {@code model;carton/cartons;quantity;lot} in UTF-8. A lot id that Code 128 can hold legibly is also printed as that.
 * All lengths here are in millimetres from the bottom left.
 */
public final class CartonLabels {
    private static final float POINTS = 72 / 25.4f;
    private static final float NARROWEST_BAR = 0.25f;
    private static final float BARCODE_WIDTH = 82;

    private final Shipment shipment;
    private final Printing printing;
    private final PdfContentByte page;

    private CartonLabels(Shipment shipment, Printing printing, PdfContentByte page) {
        this.shipment = shipment;
        this.printing = printing;
        this.page = page;
    }

    /** The stream is left open. */
    public static void write(Shipment shipment, Printing printing, OutputStream out) {
        Document document = new Document(new Rectangle(100 * POINTS, 70 * POINTS), 0, 0, 0, 0);
        PdfWriter writer = PdfWriter.getInstance(document, out);
        writer.setCloseStream(false);
        document.addTitle(printing.say("Carton labels · {0}", "外箱标签 · {0}", shipment.lotId()));
        document.open();
        for (int carton = 1; carton <= shipment.cartons(); carton++) {
            new CartonLabels(shipment, printing, writer.getDirectContent()).draw(carton);
            document.newPage();
        }
        document.close();
    }

    private void draw(int carton) {
        int quantity = Math.min(shipment.unitsPerCarton(), shipment.units() - (carton - 1) * shipment.unitsPerCarton());
        Instant accepted = Objects.requireNonNullElse(shipment.disposition().at(), printing.at());
        page.setLineWidth(0.9f);
        page.rectangle(3 * POINTS, 3 * POINTS, 94 * POINTS, 64 * POINTS);
        page.moveTo(3 * POINTS, 57 * POINTS);
        page.lineTo(97 * POINTS, 57 * POINTS);
        page.stroke();
        text(printing.say("Epaper Identification", "电子纸标识卡"), Fonts.BOLD, 12, 6, 60.4f, 52);
        text(
                shipment.simulated()
                        ? printing.say("SIMULATED", "模拟 SIMULATED")
                        : printing.say("QC: PASS", "QC：合格 PASS"),
                Fonts.BOLD,
                16,
                62,
                60,
                33);
        field(51, printing.say("Model No.", "型号"), shipment.model(), 70);
        field(44.5f, printing.say("Lot", "批号"), shipment.lotId(), 70);
        field(38, printing.say("Quantity", "数量"), printing.say("{0} pcs", "{0} 片", quantity), 42);
        field(
                31.5f,
                printing.say("Date", "日期"),
                accepted.atZone(printing.zone()).toLocalDate().toString(),
                42);
        field(
                25,
                printing.say("Carton No.", "箱号"),
                printing.say("{0} of {1}", "第 {0} 箱，共 {1} 箱", carton, shipment.cartons()),
                42);

        String content = (shipment.simulated() ? "SIMULATED;" : "") + shipment.model() + ";" + carton + "/"
                + shipment.cartons() + ";" + quantity + ";" + shipment.lotId();
        BitMatrix bars =
                shipment.lotId().matches("[ -~]{1,60}") ? encode(shipment.lotId(), BarcodeFormat.CODE_128) : null;
        if (bars != null && bars.getWidth() * NARROWEST_BAR <= BARCODE_WIDTH) {
            float width = bars.getWidth()
                    * (bars.getWidth() * 1.5f * NARROWEST_BAR <= BARCODE_WIDTH ? 1.5f : 1)
                    * NARROWEST_BAR;
            paint(bars, 50 - width / 2, 6, width, 11);
            paint(encode(content, BarcodeFormat.QR_CODE), 72, 20, 21, 21);
        } else {
            paint(encode(content, BarcodeFormat.QR_CODE), 66, 9, 27, 27);
        }
    }

    private void field(float y, String label, String value, float width) {
        text(label, Fonts.REGULAR, 8.5f, 6, y, 17);
        text(value, Fonts.BOLD, 11, 24, y, width);
    }

    private void text(String text, BaseFont face, float size, float x, float y, float width) {
        ColumnText.showTextAligned(
                page,
                Element.ALIGN_LEFT,
                Fonts.fitting(text, face, size, Tone.BLACK, width * POINTS),
                x * POINTS,
                y * POINTS,
                0);
    }

    /** Fills each row's runs as one path, so that no hairline shows between modules. */
    private void paint(BitMatrix code, float x, float y, float width, float height) {
        float across = width * POINTS / code.getWidth();
        float down = height * POINTS / code.getHeight();
        for (int row = 0; row < code.getHeight(); row++) {
            var bits = code.getRow(row, null);
            for (int from = bits.getNextSet(0); from < code.getWidth(); ) {
                int to = bits.getNextUnset(from);
                page.rectangle(
                        x * POINTS + from * across,
                        (y + height) * POINTS - (row + 1) * down,
                        (to - from) * across,
                        down);
                from = bits.getNextSet(to);
            }
        }
        page.fill();
    }

    private static BitMatrix encode(String content, BarcodeFormat format) {
        try {
            return new MultiFormatWriter()
                    .encode(
                            content,
                            format,
                            0,
                            0,
                            Map.of(
                                    EncodeHintType.CHARACTER_SET,
                                    "UTF-8",
                                    EncodeHintType.MARGIN,
                                    0,
                                    EncodeHintType.ERROR_CORRECTION,
                                    "M"));
        } catch (WriterException e) {
            throw new BadInput("The lot id is too long for a barcode.", "批号过长，无法生成条码。");
        }
    }
}
