package org.epdinspect.rules.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A message in both languages. A record stores both, so it reads the same in every later release. */
public record Text(String en, String zh) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    /** Fills {@code {0}} to {@code {9}}. A Text takes the language around it; a Double keeps up to three decimals. */
    public static Text of(String en, String zh, Object... values) {
        return new Text(fill(en, Language.EN, values), fill(zh, Language.ZH, values));
    }

    /** Text that has no translation, such as a name or a library's message. */
    public static Text verbatim(String text) {
        return new Text(text, text);
    }

    /** A number as messages print it: up to three decimals, without trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    public String in(Language language) {
        return language == Language.ZH ? zh : en;
    }

    private static String fill(String template, Language language, Object[] values) {
        return PLACEHOLDER.matcher(template).replaceAll(match -> {
            Object value = values[Integer.parseInt(match.group(1))];
            return Matcher.quoteReplacement(show(value, language));
        });
    }

    private static String show(Object value, Language language) {
        if (value instanceof Text text) {
            return text.in(language);
        }
        return value instanceof Double number ? number(number) : String.valueOf(value);
    }
}
