package org.epdinspect.reports.document;

import java.time.Instant;
import java.time.ZoneId;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Language;

/**
 * What people call a calibration. A station's id for one is a UUID that begins with the time at which it was put in
 * force, so the name needs no record, which a plant server would not have.
 */
@Internal
public final class CalibrationName {
    private static final Pattern TIMED =
            Pattern.compile("(\\p{XDigit}{8})-(\\p{XDigit}{4})-7[-\\p{XDigit}]{15}(\\p{XDigit}{6})");

    private CalibrationName() {}

    /** The time, and the end of the id to find it by. Any other id stays as it is. */
    public static String of(String id, Function<Instant, String> time) {
        Matcher parts = TIMED.matcher(id);
        return parts.matches()
                ? time.apply(Instant.ofEpochMilli(Long.parseLong(parts.group(1) + parts.group(2), 16))) + " (…"
                        + parts.group(3) + ")"
                : id;
    }

    public static String of(String id, ZoneId zone) {
        return of(id, new Printing(Language.EN, zone, Instant.EPOCH)::time);
    }
}
