package org.epdinspect.service.page;

import java.math.BigDecimal;
import java.text.Normalizer;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.http.Parameters;
import org.jspecify.annotations.Nullable;

/** Reads a form's fields, which all arrive as text or not at all. A refusal names the field. */
public final class Forms {
    private static final int LONGEST_NUMBER = 32;

    private Forms() {}

    /** Empty for a field that was not sent. */
    public static String text(@Nullable String value) {
        return value == null ? "" : value;
    }

    /** Absent for an empty field. An input method's full-width digits count as digits. */
    public static @Nullable Double optionalNumber(Text field, @Nullable String value) {
        String typed = Normalizer.normalize(text(value), Normalizer.Form.NFKC).strip();
        if (typed.isEmpty()) {
            return null;
        }
        try {
            double number = typed.length() > LONGEST_NUMBER ? Double.NaN : new BigDecimal(typed).doubleValue();
            if (Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw notANumber(field);
        }
        throw notANumber(field);
    }

    public static double number(Text field, @Nullable String value) {
        Double number = optionalNumber(field, value);
        if (number == null) {
            throw new BadInput("The {0} is empty.", "{0}不能为空。", field);
        }
        return number;
    }

    public static int integer(Text field, @Nullable String value) {
        double number = number(field, value);
        if (number != (int) number) {
            throw new BadInput("The {0} must be a whole number of at most nine digits.", "{0}必须是不超过九位的整数。", field);
        }
        return (int) number;
    }

    public static <E extends Enum<E>> E choice(Text field, @Nullable String value, Class<E> type) {
        E chosen = Parameters.choice(field.en(), value, type);
        if (chosen == null) {
            throw new BadInput("Choose the {0}.", "请选择{0}。", field);
        }
        return chosen;
    }

    private static BadInput notANumber(Text field) {
        return new BadInput("The {0} must be a number, such as 12 or 0.5.", "{0}必须是数字，例如 12 或 0.5。", field);
    }
}
