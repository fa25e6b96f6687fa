package org.epdinspect.reports.document;

import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.Jpeg;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.epdinspect.reports.chart.Tone;
import org.epdinspect.rules.display.Box;

/** Sets pictures side by side at one height, and draws their marks and scale bars as vectors. */
final class PicturePainter {
    static final float WIDTH = 180;

    private static final float HEIGHT = 110;
    private static final float GAP = 5;
    private static final double MARK_CLEARANCE = 3;

    private PicturePainter() {}

    static Image paint(PdfWriter writer, List<MarkedPicture> pictures) {
        PdfTemplate canvas = writer.getDirectContent().createTemplate(WIDTH, HEIGHT);
        float left = 0;
        for (MarkedPicture picture : pictures) {
            float scale = HEIGHT / (float) picture.shows.heightMm();
            float width = scale * (float) picture.shows.widthMm();
            canvas.saveState();
            canvas.rectangle(left, 0, width, HEIGHT);
            canvas.clip();
            canvas.newPath();
            canvas.addImage(image(picture), width, 0, 0, HEIGHT, left, 0);
            marks(canvas, picture, left, scale);
            scaleBar(canvas, left, scale);
            canvas.restoreState();
            left += width + GAP;
        }
        return Image.getInstance(canvas);
    }

    private static void marks(PdfTemplate canvas, MarkedPicture picture, float left, float scale) {
        for (Tone tone : List.of(Tone.BLACK, Tone.MARK)) {
            canvas.setColorStroke(Fonts.colour(tone));
            canvas.setLineWidth(tone == Tone.BLACK ? 1.3f : 0.6f);
            for (Box mark : picture.marks) {
                Box box = mark.grownBy(Math.max(0.3, MARK_CLEARANCE / scale));
                canvas.rectangle(
                        left + scale * (float) (box.xMm() - picture.shows.xMm()),
                        HEIGHT - scale * (float) (box.yMm() + box.heightMm() - picture.shows.yMm()),
                        scale * (float) box.widthMm(),
                        scale * (float) box.heightMm());
                canvas.stroke();
            }
        }
    }

    private static void scaleBar(PdfTemplate canvas, float left, float scale) {
        int mm = scale > 8 ? 1 : scale > 3 ? 5 : 10;
        canvas.setColorFill(Fonts.colour(Tone.INK));
        canvas.rectangle(left, 0, mm * scale + 27, 8);
        canvas.fill();
        canvas.setColorFill(Fonts.colour(Tone.PAPER));
        canvas.rectangle(left + 2, 3.2f, mm * scale, 1.4f);
        canvas.fill();
        ColumnText.showTextAligned(
                canvas,
                Element.ALIGN_LEFT,
                Fonts.phrase(mm + " mm", Fonts.REGULAR, 6, Tone.PAPER),
                left + mm * scale + 5,
                1.8f,
                0);
    }

    private static Image image(MarkedPicture picture) {
        try {
            return new Jpeg(picture.jpeg);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
