package org.epdinspect.service.refusal;

import java.text.Normalizer;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** Checks on what people type. The lengths match the database's columns. */
public final class Fields {
    public static final int NAME_LENGTH = 64;
    public static final int REASON_LENGTH = 1000;

    private Fields() {}

    /** An id or a name: one trimmed line that is not empty. */
    public static String name(Text field, @Nullable String value) {
        String text = required(field, value, NAME_LENGTH);
        if (text.codePoints().anyMatch(Fields::isInvisible)) {
            throw new BadInput("The {0} holds a control or invisible character.", "{0}含有控制字符或不可见字符。", field);
        }
        // Browsers and proxies drop these from an address, so the page could never be opened.
        if (text.equals(".") || text.equals("..")) {
            throw new BadInput("The {0} cannot be \"{1}\".", "{0}不能是“{1}”。", field, text);
        }
        return text;
    }

    public static String reason(@Nullable String value) {
        String text = required(new Text("reason", "原因"), value, REASON_LENGTH);
        if (text.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\r' && c != '\t')) {
            throw new BadInput("The reason holds a control character.", "原因含有控制字符。");
        }
        return text;
    }

    public static void within(Text field, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new BadInput(
                    "The {0} must be from {1} to {2}, not {3}.",
                    "{0}必须在 {1} 到 {2} 之间，而不是 {3}。", field, min, max, value);
        }
    }

    private static String required(Text field, @Nullable String value, int maxLength) {
        String text = value == null
                ? ""
                : Normalizer.normalize(value, Normalizer.Form.NFC).strip();
        if (text.isEmpty()) {
            throw new BadInput("The {0} is empty.", "{0}不能为空。", field);
        }
        if (text.length() > maxLength) {
            throw new BadInput(
                    "The {0} has {1} characters; {2} are allowed.",
                    "{0}有 {1} 个字符；最多允许 {2} 个。", field, text.length(), maxLength);
        }
        return text;
    }

    private static boolean isInvisible(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE;
    }
}
