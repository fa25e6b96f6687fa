package org.epdinspect.service.quality;

import java.text.Normalizer;
import java.time.Instant;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.epdinspect.rules.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads the values of a query, in which an empty one is absent. */
final class Values {
    /** Later than any record, and early enough to count in milliseconds. */
    private static final Instant FAR = Instant.parse("9999-01-01T00:00:00Z");

    private Values() {}

    static boolean isAbsent(@Nullable String value) {
        return text(value).isEmpty();
    }

    /** As names and serials are stored. */
    static String text(@Nullable String value) {
        return value == null
                ? ""
                : Normalizer.normalize(value, Normalizer.Form.NFC).strip();
    }

    static boolean matches(@Nullable String wanted, @Nullable String actual) {
        return isAbsent(wanted) || text(wanted).equals(actual);
    }

    static long millis(Instant time) {
        return time.isBefore(Instant.EPOCH) ? 0 : (time.isAfter(FAR) ? FAR : time).toEpochMilli();
    }

    static @Nullable Boolean flag(String name, @Nullable String value) {
        return switch (text(value).toLowerCase(Locale.ROOT)) {
            case "" -> null;
            case "true" -> Boolean.TRUE;
            case "false" -> Boolean.FALSE;
            default -> throw new BadInput("\"{0}\" must be true or false.", "“{0}”必须是 true 或 false。", name);
        };
    }

    /** As many numbers as the example has, with commas between them. */
    static double[] numbers(String name, @Nullable String value, String example) {
        String number = "-?\\d{1,9}(\\.\\d{1,12})?(E-?\\d{1,2})?";
        if (!text(value).matches(example.replaceAll("[^,]+", Matcher.quoteReplacement(number)))) {
            throw new BadInput("\"{0}\" must be numbers such as {1}.", "“{0}”必须是形如 {1} 的数字。", name, example);
        }
        return Stream.of(text(value).split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
