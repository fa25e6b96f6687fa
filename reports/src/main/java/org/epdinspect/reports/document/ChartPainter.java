package org.epdinspect.reports.document;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import org.epdinspect.reports.chart.Chart;
import org.epdinspect.reports.chart.Shape;

/** Draws a chart into a PDF as vectors. A PDF's y runs upwards, a chart's downwards. */
final class ChartPainter {
    private final PdfTemplate canvas;
    private final float height;

    private ChartPainter(PdfTemplate canvas) {
        this.canvas = canvas;
        this.height = canvas.getHeight();
    }

    static Image paint(PdfWriter writer, Chart chart) {
        PdfTemplate canvas = writer.getDirectContent().createTemplate((float) chart.width(), (float) chart.height());
        chart.shapes().forEach(new ChartPainter(canvas)::paint);
        return Image.getInstance(canvas);
    }

    private void paint(Shape shape) {
        if (shape instanceof Shape.Bar bar) {
            canvas.setColorFill(Fonts.colour(bar.tone()));
            canvas.rectangle((float) bar.x(), up(bar.y() + bar.height()), (float) bar.width(), (float) bar.height());
            canvas.fill();
        } else if (shape instanceof Shape.Dot dot) {
            canvas.setColorFill(Fonts.colour(dot.tone()));
            canvas.circle((float) dot.x(), up(dot.y()), (float) dot.radius());
            canvas.fill();
        } else if (shape instanceof Shape.Stroke stroke) {
            stroke(stroke);
        } else if (shape instanceof Shape.Label label) {
            label(label);
        }
    }

    private void stroke(Shape.Stroke stroke) {
        canvas.setColorStroke(Fonts.colour(stroke.tone()));
        canvas.setLineWidth((float) stroke.width());
        canvas.setLineDash(stroke.dashed() ? new float[] {5, 3} : new float[0], 0);
        Shape.Point first = stroke.points().get(0);
        canvas.moveTo((float) first.x(), up(first.y()));
        stroke.points().forEach(point -> canvas.lineTo((float) point.x(), up(point.y())));
        canvas.stroke();
    }

    private void label(Shape.Label label) {
        int alignment =
                switch (label.anchor()) {
                    case START -> PdfContentByte.ALIGN_LEFT;
                    case MIDDLE -> PdfContentByte.ALIGN_CENTER;
                    case END -> PdfContentByte.ALIGN_RIGHT;
                };
        ColumnText.showTextAligned(
                canvas,
                alignment,
                Fonts.phrase(label.text(), Fonts.REGULAR, (float) label.size(), label.tone()),
                (float) label.x(),
                up(label.y()),
                0);
    }

    private float up(double y) {
        return height - (float) y;
    }
}
