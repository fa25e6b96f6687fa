package org.epdinspect.reports.document;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How and when a document is made.
 *
 * @param zone in which its times are shown
 */
public record Printing(Language language, ZoneId zone, Instant at) {
    /** Stands where there is no value. */
    public static final String NONE = "–";

    public static final Text SIMULATED =
            new Text("SIMULATED RESULTS: not evidence about real modules", "模拟结果：不能作为真实模组的检验依据");

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    public String say(String en, String zh, Object... values) {
        return Text.of(en, zh, values).in(language);
    }

    public String say(Text text) {
        return text.in(language);
    }

    public String time(@Nullable Instant instant) {
        return instant == null ? NONE : TIME.format(instant.atZone(zone));
    }

    public static String fixed(@Nullable Double value, int decimals) {
        if (value == null || !Double.isFinite(value)) {
            return NONE;
        }
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "");
    }

    /** Never rounds up to 100 %, which would hide a failed unit. */
    public static String percent(double share) {
        return Double.isFinite(share) ? fixed(share < 1 ? Math.min(99.99, 100 * share) : 100 * share, 2) + "%" : NONE;
    }
}
