package org.epdinspect.reports.document;

import com.lowagie.text.Element;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import org.epdinspect.reports.chart.Tone;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.verdict.Verdict;

/** Text with its look. */
public record Words(String text, Tone tone, boolean bold, float size) {
    static final float BODY = 8.5f;

    public static Words plain(String text) {
        return new Words(text, Tone.INK, false, BODY);
    }

    public static Words muted(String text) {
        return new Words(text, Tone.MUTED, false, BODY);
    }

    public static Words strong(String text, Tone tone) {
        return new Words(text, tone, true, BODY);
    }

    public static Words of(Verdict verdict, Language language) {
        return strong(verdict.label().in(language), Tone.of(verdict));
    }

    public Words sized(float other) {
        return new Words(text, tone, bold, other);
    }

    Phrase phrase() {
        return Fonts.phrase(text, bold ? Fonts.BOLD : Fonts.REGULAR, size, tone);
    }

    Paragraph paragraph() {
        Paragraph paragraph = new Paragraph(phrase());
        paragraph.setLeading(size * 1.45f);
        return paragraph;
    }

    /** A table cell with a hairline beneath it. */
    PdfPCell cell(boolean rightAligned) {
        PdfPCell cell = new PdfPCell(phrase());
        cell.setLeading(0, 1.25f);
        cell.setPadding(4);
        cell.setPaddingTop(0.8f);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderWidth(0.4f);
        cell.setBorderColor(Fonts.colour(Tone.RULE));
        cell.setHorizontalAlignment(rightAligned ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        return cell;
    }
}
