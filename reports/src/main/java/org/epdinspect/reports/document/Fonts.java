package org.epdinspect.reports.document;

import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import org.epdinspect.reports.chart.Tone;

/** Noto Sans SC, read from the class path and embedded as a subset, so no font need be installed anywhere. */
public final class Fonts {
    public static final BaseFont REGULAR = load("NotoSansSC-Regular.ttf");
    public static final BaseFont BOLD = load("NotoSansSC-Bold.ttf");

    private Fonts() {}

    public static Color colour(Tone tone) {
        return new Color(tone.rgb());
    }

    public static Phrase phrase(String text, BaseFont face, float size, Tone tone) {
        return new Phrase(printable(text), new Font(face, size, Font.NORMAL, colour(tone)));
    }

    /** Spells out a character that the font lacks. Dropping it could make two serials look alike. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (c == '\n' || (c >= ' ' && c < 0x7F) || (c >= 0xA0 && c <= 0xFFFF && REGULAR.charExists(c))) {
                shown.appendCodePoint(c);
            } else if (Character.isWhitespace(c)) {
                shown.append(' ');
            } else {
                shown.append(String.format(Locale.ROOT, "[U+%04X]", c));
            }
        });
        return shown.toString();
    }

    /** The largest size up to {@code size} at which one line fits the width. */
    public static float fitting(String text, BaseFont face, float size, float width) {
        return Math.min(size, size * width / Math.max(1, face.getWidthPoint(printable(text), size)));
    }

    private static BaseFont load(String name) {
        try (InputStream in =
                Objects.requireNonNull(Fonts.class.getResourceAsStream("/fonts/ttf/NotoSansSC/" + name), name)) {
            return BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
