package org.epdinspect.reports.document;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import org.epdinspect.reports.chart.Tone;

/** What every page carries, so that a loose one can be placed: the subject, the page count and the simulation mark. */
final class PageFrame extends PdfPageEventHelper {
    private static final float SIZE = 7.5f;
    private static final float BASELINE = 26;
    private static final float TOTAL_WIDTH = 24;

    private final Printing printing;
    private final String subject;
    private final boolean simulated;
    private final PdfTemplate total;
    private int pages;

    PageFrame(PdfWriter writer, Printing printing, String subject, boolean simulated) {
        this.printing = printing;
        this.subject = subject;
        this.simulated = simulated;
        this.total = writer.getDirectContent().createTemplate(TOTAL_WIDTH, 14);
    }

    @Override
    public void onEndPage(PdfWriter writer, Document document) {
        pages = writer.getPageNumber();
        PdfContentByte page = writer.getDirectContent();
        page.saveState();
        page.setColorStroke(Fonts.colour(Tone.RULE));
        page.setLineWidth(0.5f);
        page.moveTo(document.left(), BASELINE + 11);
        page.lineTo(document.right(), BASELINE + 11);
        page.stroke();
        String footer = printing.say(
                "{0} · printed {1} ({2}) · epd-inspect",
                "{0} · 打印于 {1}（{2}）· epd-inspect",
                subject,
                printing.time(printing.at()),
                printing.zone().getId().equals("Z") ? "UTC" : printing.zone().getId());

        ColumnText.showTextAligned(
                page,
                Element.ALIGN_LEFT,
                Fonts.fitting(footer, Fonts.REGULAR, SIZE, Tone.MUTED, document.right() - document.left() - 60),
                document.left(),
                BASELINE,
                0);
        float totalX = document.right() - TOTAL_WIDTH + 8;
        ColumnText.showTextAligned(
                page,
                Element.ALIGN_RIGHT,
                Fonts.phrase(pages + " /", Fonts.REGULAR, SIZE, Tone.MUTED),
                totalX - 2,
                BASELINE,
                0);
        page.addTemplate(total, totalX, BASELINE - 3);
        if (simulated) {
            markSimulated(page, document);
        }
        page.restoreState();
    }

    @Override
    public void onCloseDocument(PdfWriter writer, Document document) {
        ColumnText.showTextAligned(
                total,
                Element.ALIGN_LEFT,
                Fonts.phrase(String.valueOf(pages), Fonts.REGULAR, SIZE, Tone.MUTED),
                0,
                3,
                0);
    }

    private void markSimulated(PdfContentByte page, Document document) {
        float y = document.top() + 10;
        page.setColorFill(Fonts.colour(Tone.SIMULATED));
        page.rectangle(document.left(), y, document.right() - document.left(), 16);
        page.fill();
        ColumnText.showTextAligned(
                page,
                Element.ALIGN_CENTER,
                Fonts.phrase(printing.say(Printing.SIMULATED), Fonts.BOLD, 9, Tone.PAPER),
                (document.left() + document.right()) / 2,
                y + 4.7f,
                0);
    }
}
