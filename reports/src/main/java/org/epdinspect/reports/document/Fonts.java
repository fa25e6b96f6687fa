package org.epdinspect.reports.document;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.ColumnText;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import org.epdinspect.reports.chart.Tone;

/** Noto Sans SC, read from the class path and embedded as a subset, so no font need be installed anywhere. */
public final class Fonts {
    public static final BaseFont REGULAR = load("/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf");
    public static final BaseFont BOLD = load("/fonts/ttf/NotoSansSC/NotoSansSC-Bold.ttf");

    /** OpenPDF's own, for the Latin, Greek and Cyrillic letters that Noto Sans SC lacks. */
    private static final BaseFont FALLBACK = load("/font-fallback/LiberationSans-Regular.ttf");

    private Fonts() {}

    public static Color colour(Tone tone) {
        return new Color(tone.rgb());
    }

    /** A character that no font has is spelt out, because dropping it could make two serials look alike. */
    public static Phrase phrase(String text, BaseFont face, float size, Tone tone) {
        Phrase phrase = new Phrase(size * 1.5f, "", new Font(face, size, Font.NORMAL, colour(tone)));
        StringBuilder run = new StringBuilder(text.length());
        BaseFont current = face;
        for (int c : text.codePoints().toArray()) {
            BaseFont wanted = !has(face, c) && has(FALLBACK, c) ? FALLBACK : face;
            if (!wanted.equals(current) && !run.isEmpty()) {
                phrase.add(new Chunk(run.toString(), new Font(current, size, Font.NORMAL, colour(tone))));
                run.setLength(0);
            }
            current = wanted;
            if (has(wanted, c)) {
                run.appendCodePoint(c);
            } else if (c != '\r') {
                run.append(Character.isWhitespace(c) ? " " : String.format(Locale.ROOT, "[U+%04X]", c));
            }
        }
        phrase.add(new Chunk(run.toString(), new Font(current, size, Font.NORMAL, colour(tone))));
        return phrase;
    }

    /** One line in the largest size up to {@code size} at which it fits the width. */
    public static Phrase fitting(String text, BaseFont face, float size, Tone tone, float width) {
        float needed = ColumnText.getWidth(phrase(text, face, size, tone));
        return phrase(text, face, Math.min(size, size * width / Math.max(1, needed)), tone);
    }

    private static boolean has(BaseFont face, int c) {
        return c == '\n' || (c >= ' ' && c < 0x7F) || (c >= 0xA0 && face.charExists(c));
    }

    private static BaseFont load(String name) {
        try (InputStream in = Objects.requireNonNull(Fonts.class.getResourceAsStream(name), name)) {
            return BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
