package org.epdinspect.reports.document;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.PageSize;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.epdinspect.reports.chart.Chart;
import org.epdinspect.reports.chart.Tone;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;

/**
 * An A4 document, written from top to bottom. Only {@link #finish} makes it a valid file, so one that failed halfway
 * cannot be taken for a whole report.
 */
public final class Pdf {
    /** A label and its value: {@link Words}, a {@link Text}, or anything else as its string. */
    public record Fact(Text label, Object value) {
        public Fact(String en, String zh, Object value) {
            this(new Text(en, zh), value);
        }
    }

    /** One line of the sign-off. What is not known is empty. */
    @Internal
    public record Signer(Text role, String name, String date) {}

    private final Printing printing;
    private final Document document = new Document(PageSize.A4, 42, 42, 48, 48);
    private final PdfWriter writer;

    /** The stream is left open. */
    public Pdf(OutputStream out, Printing printing, Text title, String subject, boolean simulated) {
        this.printing = printing;
        writer = PdfWriter.getInstance(document, out);
        writer.setCloseStream(false);
        String name = printing.say(title) + " · " + subject;
        document.addTitle(name);
        document.addCreator("epd-inspect");
        document.open();
        writer.setPageEvent(new PageFrame(writer, printing, name, simulated));
        text(Words.strong(printing.say(title), Tone.MUTED).sized(10));
        text(Words.strong(subject, Tone.INK).sized(18));
        space(10);
    }

    public void finish() {
        document.close();
    }

    /** Starts a new page unless {@code roomNeeded} points are left for what follows. */
    public void heading(Text heading, float roomNeeded) {
        needRoom(roomNeeded + 36);
        float y = writer.getVerticalPosition(false);
        new PdfOutline(writer.getRootOutline(), new PdfDestination(PdfDestination.FITH, y), printing.say(heading));
        space(9);
        text(Words.strong(printing.say(heading), Tone.ACCENT).sized(11.5f));
        space(6);
    }

    public void text(Words words) {
        document.add(words.paragraph());
    }

    public void note(Text text) {
        text(Words.muted(printing.say(text)).sized(7.5f));
    }

    public void space(float points) {
        PdfPCell cell = bare();
        cell.setFixedHeight(points);
        PdfPTable table = grid(1);
        table.addCell(cell);
        document.add(table);
    }

    /** The document's result, in a word that is read first. */
    public void banner(Text word, Tone tone, List<Words> lines) {
        PdfPCell left = Words.strong(printing.say(word), Tone.PAPER).sized(19).cell(false);
        left.setBorder(Rectangle.NO_BORDER);
        left.setBackgroundColor(Fonts.colour(tone));
        left.setHorizontalAlignment(Element.ALIGN_CENTER);
        left.setVerticalAlignment(Element.ALIGN_MIDDLE);
        left.setPaddingBottom(10);
        left.setMinimumHeight(52);
        PdfPCell right = stack(lines);
        right.setBackgroundColor(Fonts.colour(Tone.PANEL));
        right.setVerticalAlignment(Element.ALIGN_MIDDLE);
        right.setPadding(10);
        right.setPaddingTop(4);
        PdfPTable table = grid(3, 7);
        table.addCell(left);
        table.addCell(right);
        document.add(table);
        space(8);
    }

    /** Labelled values, in one or two columns. */
    public void facts(int columns, List<Fact> facts) {
        PdfPTable table = columns == 1 ? grid(19, 81) : grid(19, 31, 19, 31);
        for (Fact fact : facts) {
            table.addCell(Words.muted(printing.say(fact.label())).cell(false));
            table.addCell(Table.words(fact.value(), printing).cell(false));
        }
        for (int i = 0; i < 2 * (facts.size() % columns); i++) {
            table.addCell(Words.plain("").cell(false));
        }
        document.add(table);
    }

    /** A row of large figures. */
    public void figures(List<Fact> facts) {
        float[] widths = new float[facts.size()];
        Arrays.fill(widths, 1);
        PdfPTable table = grid(widths);
        for (Fact fact : facts) {
            Words value = Table.words(fact.value(), printing);
            PdfPCell cell = stack(List.of(
                    Words.strong(value.text(), value.tone()).sized(14),
                    Words.muted(printing.say(fact.label())).sized(7.5f)));
            cell.setBackgroundColor(Fonts.colour(Tone.PANEL));
            cell.setPadding(7);
            cell.setPaddingTop(0);
            table.addCell(cell);
        }
        document.add(table);
    }

    public Table table(Table.Column... columns) {
        return new Table(document, printing, List.of(columns));
    }

    /** Two to a row, each under its title. */
    public void charts(List<Chart> charts) {
        PdfPTable table = grid(1, 1);
        for (Chart chart : charts) {
            PdfPCell cell = stack(List.of(Words.strong(chart.title(), Tone.INK)));
            Image image = ChartPainter.paint(writer, chart);
            image.setSpacingBefore(5);
            cell.addElement(image);
            cell.setPadding(4);
            table.addCell(cell);
        }
        if (charts.size() % 2 == 1) {
            table.addCell(bare());
        }
        document.add(table);
    }

    /** Pictures beside their text. */
    public void pictured(List<MarkedPicture> pictures, List<Words> lines) {
        PdfPCell picture = pictures.isEmpty()
                ? stack(List.of(Words.muted(printing.say("No picture is available", "无可用图片"))))
                : new PdfPCell(PicturePainter.paint(writer, pictures), false);
        float width = PicturePainter.WIDTH + 12;
        PdfPTable table = grid(width, document.right() - document.left() - width);
        for (PdfPCell cell : List.of(picture, stack(lines))) {
            cell.setPaddingTop(6);
            cell.setPaddingBottom(7);
            cell.setBorder(Rectangle.TOP);
            cell.setBorderWidth(0.4f);
            cell.setBorderColor(Fonts.colour(Tone.RULE));
            table.addCell(cell);
        }
        document.add(table);
    }

    /** Lines to sign on, one for each role. */
    public void signOff(Text... roles) {
        signOff(Arrays.stream(roles).map(role -> new Signer(role, "", "")).toList());
    }

    @Internal
    public void signOff(List<Signer> signers) {
        heading(new Text("Sign-off", "签核"), 20 + 30 * signers.size());
        try (Table table = table(
                Table.Column.left("Role", "职责", 2), Table.Column.left("Name", "姓名", 3),
                Table.Column.left("Signature", "签名", 3), Table.Column.left("Date", "日期", 2))) {
            for (Signer signer : signers) {
                table.row(signer.role(), signer.name(), Words.plain(" ").sized(17), signer.date());
            }
        }
    }

    static PdfPTable grid(float... widths) {
        PdfPTable table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        return table;
    }

    private void needRoom(float points) {
        if (writer.getVerticalPosition(false) - document.bottom() < points) {
            document.newPage();
        }
    }

    private static PdfPCell stack(List<Words> lines) {
        PdfPCell cell = bare();
        lines.forEach(line -> cell.addElement(line.paragraph()));
        return cell;
    }

    private static PdfPCell bare() {
        PdfPCell cell = new PdfPCell();
        cell.setBorder(Rectangle.NO_BORDER);
        return cell;
    }
}
