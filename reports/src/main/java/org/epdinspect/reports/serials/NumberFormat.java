package org.epdinspect.reports.serials;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epdinspect.rules.text.Text;

/**
 * One of Excel's cell formats (ECMA-376, part 1, 18.8.31). A sheet often holds 1 and shows SN-0001, and the barcode
 * says what is shown. A format for quantities, such as {@code #,##0} or {@code 0.00}, leaves it open whether the barcode
 * says what is shown or what is held, so its cells are in doubt.
 */
final class NumberFormat {
    private static final int EXCEL_DIGITS = 15;
    private static final Pattern TOKEN =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]|General|.", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    /** Colours, locales and fill characters change no text. */
    private static final Pattern INVISIBLE = Pattern.compile("(?i)\\[([a-z]{3,}|color ?\\d+|\\$-[0-9a-f]{1,4})]|\\*.");

    private static final Pattern QUANTITY = Pattern.compile("[.,%/Ee$€£¥￥]|\\[.*");
    private static final Pattern DATE = Pattern.compile("(?i)[ymdhs]");
    private static final List<String> DIGITS = List.of("0", "#", "?");

    private final String code;

    /** The tokens for a number above zero, below zero, zero and text, as far as the format gives them. */
    private final List<List<String>> sections = new ArrayList<>();

    private final boolean isDate;
    private final boolean isQuantity;

    NumberFormat(String code) {
        this.code = code;
        sections.add(new ArrayList<>());
        Matcher token = TOKEN.matcher(code.isBlank() ? "General" : code);
        while (token.find()) {
            if (token.group().equals(";")) {
                sections.add(new ArrayList<>());
            } else if (!INVISIBLE.matcher(token.group()).matches()) {
                sections.get(sections.size() - 1).add(token.group());
            }
        }
        this.isDate = sections.get(0).stream().anyMatch(DATE.asMatchPredicate());
        this.isQuantity = sections.get(0).stream().anyMatch(QUANTITY.asMatchPredicate());
    }

    Cell show(String text) {
        List<String> last = sections.get(sections.size() - 1);
        return Cell.of(text.isEmpty() || !last.contains("@") ? text : around(last, text));
    }

    Cell show(BigDecimal value) {
        BigDecimal number = value.stripTrailingZeros();
        if (number.precision() - number.scale() > EXCEL_DIGITS || Math.abs(number.scale()) > EXCEL_DIGITS) {
            return Cell.rounded(String.format(Locale.ROOT, "%.5E", number.doubleValue()));
        }
        String held = number.toPlainString();
        if (isDate) {
            return Cell.date(held);
        }
        List<String> tokens = sections.get(number.signum() == 0 && sections.size() > 2 ? 2 : 0);
        // A number forgets the last zero of 12.30, and a minus sign is no part of a serial.
        if (!isQuantity && number.signum() >= 0 && number.scale() <= 0) {
            if (tokens.stream().anyMatch(NumberFormat::isWholeValue)) {
                return Cell.of(around(tokens, held));
            }
            if (tokens.stream().anyMatch(DIGITS::contains)) {
                return Cell.of(placed(tokens, number.signum() == 0 ? "" : held));
            }
        }
        return new Cell(
                held,
                Text.of(
                        "The cell holds the number {0} in the format {1}, so the serial is not certain. Format the column as text and enter it again.",
                        "单元格内容是格式为 {1} 的数字 {0}，无法确定序列号。请将该列设为文本格式后重新输入。", held, code.isBlank() ? "General" : code));
    }

    /** Digits fill their places from the right, and the first place takes all that are left. */
    private static String placed(List<String> tokens, String digits) {
        long places = tokens.stream().filter(DIGITS::contains).count();
        int next = (int) (digits.length() - places);
        StringBuilder shown = new StringBuilder();
        int used = 0;
        for (String token : tokens) {
            if (!DIGITS.contains(token)) {
                shown.append(literal(token));
            } else if (++next > 0) {
                shown.append(digits, used, next);
                used = next;
            } else if (!token.equals("#")) {
                shown.append(token.equals("0") ? '0' : ' ');
            }
        }
        return shown.toString();
    }

    private static String around(List<String> tokens, String value) {
        StringBuilder shown = new StringBuilder();
        tokens.forEach(token -> shown.append(isWholeValue(token) ? value : literal(token)));
        return shown.toString();
    }

    private static boolean isWholeValue(String token) {
        return token.equals("@") || token.equalsIgnoreCase("General");
    }

    private static String literal(String token) {
        if (token.length() == 1) {
            return token;
        }
        return switch (token.charAt(0)) {
            case '"' -> token.substring(1, token.length() - 1);
            case '\\' -> token.substring(1);
            case '_' -> " ";
            default -> token;
        };
    }
}
