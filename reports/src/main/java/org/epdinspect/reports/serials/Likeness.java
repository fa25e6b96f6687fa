package org.epdinspect.reports.serials;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a list's serials look like, to tell a head or a footer among them, and a serial that stands elsewhere. */
final class Likeness {
    private static final Pattern PROSE = Pattern.compile("[\\s\\p{Z}:：~～,，;；()（）\\p{IsHan}]");
    private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");
    private static final Pattern LETTER = Pattern.compile("\\p{L}");
    private static final Pattern HEXADECIMAL = Pattern.compile("[0-9A-F]+|[0-9a-f]+");

    /** Fewer rows than this show no rule that another could break. */
    private static final int RULE_ROWS = 2;

    private final int size;
    private final boolean mostlyPlain;
    private final boolean mostlyNumbered;
    private final Map<String, Integer> outlines = new HashMap<>();
    private final Set<String> stems = new HashSet<>();
    private final Set<Integer> hexadecimalLengths = new HashSet<>();

    Likeness(List<String> values) {
        this.size = values.size();
        this.mostlyPlain = most(values, PROSE.asPredicate().negate());
        this.mostlyNumbered = most(values, Likeness::hasDigit);
        for (String value : values) {
            outlines.merge(outlineOf(value), 1, Integer::sum);
            if (hasDigit(value)) {
                stems.add(stemOf(value));
                if (HEXADECIMAL.matcher(value).matches()
                        && LETTER.matcher(value).find()) {
                    hexadecimalLengths.add(value.length());
                }
            }
        }
    }

    static boolean hasDigit(String value) {
        return DIGIT.matcher(value).find();
    }

    /** Whether a value from outside the list differs from one of its serials only as serials differ from each other. */
    boolean resembles(String value) {
        return stems.contains(stemOf(value)) || isHexadecimalLikeTheRest(value);
    }

    /** Whether one of the list's values reads as words among codes. */
    boolean isWords(String value) {
        return (mostlyPlain && PROSE.matcher(value).find())
                || (mostlyNumbered && !hasDigit(value) && !isHexadecimalLikeTheRest(value));
    }

    /** Whether all of the list's other values are built alike, and this one is not. */
    boolean isTheOddOne(String value) {
        return size > RULE_ROWS
                && outlines.size() == 2
                && outlines.getOrDefault(outlineOf(value), 0) == 1
                && !isHexadecimalLikeTheRest(value);
    }

    private boolean isHexadecimalLikeTheRest(String value) {
        return hexadecimalLengths.contains(value.length())
                && HEXADECIMAL.matcher(value).matches();
    }

    private static boolean most(List<String> values, Predicate<String> trait) {
        return 2 * values.stream().filter(trait).count() >= values.size();
    }

    /** SN-0012 gives SN-9999. */
    private static String stemOf(String value) {
        return DIGIT.matcher(value).replaceAll("9");
    }

    /** SN-0012 gives A-9. */
    private static String outlineOf(String value) {
        StringBuilder outline = new StringBuilder();
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            char kind = Character.isDigit(c) ? '9' : Character.isLetter(c) ? 'A' : c;
            if (outline.isEmpty() || outline.charAt(outline.length() - 1) != kind) {
                outline.append(kind);
            }
        }
        return outline.toString();
    }
}
