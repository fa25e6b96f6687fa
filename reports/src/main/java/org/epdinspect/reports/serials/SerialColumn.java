package org.epdinspect.reports.serials;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.epdinspect.rules.text.BadInput;

/** Where a sheet has its serials: the column, and the index of the first line that holds one. */
record SerialColumn(int column, int first) {
    private static final int LINES_ABOVE_HEAD = 30;
    private static final Pattern HEAD = Pattern.compile(
            "(module|unit|product|panel|产品|模组|模块)?(serials?(no|nr|num|numbers?|id)?|sn(no|码|号)?|barcodes?|序列号|序列號|条码|条形码|條碼)(sn|序列号|serial(no|number)?)?");

    /** By a head that says "serial" in one of its usual ways. */
    static Optional<SerialColumn> headed(String file, List<Line> lines) {
        return below(file, lines, cell -> HEAD.matcher(key(cell)).matches());
    }

    /** By the head, the letter or the number that a person gave. */
    static Optional<SerialColumn> named(String file, List<Line> lines, String name) {
        return below(file, lines, cell -> !cell.isEmpty() && key(cell).equals(key(name)))
                .or(() -> {
                    int column = name.matches("[A-Za-z]")
                            ? Character.toUpperCase(name.charAt(0)) - 'A'
                            : name.matches("[1-9]\\d?") ? Integer.parseInt(name) - 1 : -1;
                    return column < 0
                            ? Optional.empty()
                            : Optional.of(new SerialColumn(column, firstWithDigit(lines, column)));
                });
    }

    /** The only column, or the only one whose values could be serials. */
    static SerialColumn guessed(String file, List<Line> lines) {
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        List<SerialColumn> filled = IntStream.range(0, width)
                .filter(column ->
                        lines.stream().anyMatch(line -> !line.cell(column).isEmpty()))
                .mapToObj(column -> new SerialColumn(column, firstWithDigit(lines, column)))
                .toList();
        List<SerialColumn> likely = filled.size() == 1
                ? filled
                : filled.stream().filter(one -> one.couldBeSerials(lines)).toList();
        if (likely.size() != 1) {
            throw ambiguous(file);
        }
        return likely.get(0);
    }

    static boolean isHead(String cell) {
        return HEAD.matcher(key(cell)).matches();
    }

    private boolean couldBeSerials(List<Line> lines) {
        List<String> values = lines.stream()
                .skip(first)
                .map(line -> line.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        boolean counter =
                IntStream.range(0, values.size()).allMatch(i -> values.get(i).equals(String.valueOf(i + 1)));
        return !counter
                && values.stream().allMatch(SerialColumn::hasDigit)
                && values.stream().distinct().count() > values.size() * 0.9;
    }

    private static Optional<SerialColumn> below(String file, List<Line> lines, Predicate<String> isWanted) {
        for (int index = 0; index < Math.min(lines.size(), LINES_ABOVE_HEAD); index++) {
            List<String> cells = lines.get(index).cells();
            int[] columns = IntStream.range(0, cells.size())
                    .filter(column -> isWanted.test(cells.get(column)))
                    .toArray();
            if (columns.length > 1) {
                throw ambiguous(file);
            }
            if (columns.length == 1) {
                return Optional.of(new SerialColumn(columns[0], index + 1));
            }
        }
        return Optional.empty();
    }

    /** What stands above the first value with a digit is a title or a head. */
    private static int firstWithDigit(List<Line> lines, int column) {
        return IntStream.range(0, Math.min(lines.size(), LINES_ABOVE_HEAD))
                .filter(index -> hasDigit(lines.get(index).cell(column)))
                .findFirst()
                .orElse(0);
    }

    private static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(Character::isDigit);
    }

    private static String key(String cell) {
        return cell.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static BadInput ambiguous(String file) {
        return new BadInput(
                "It is not clear which column of {0} holds the serials. Head one column \"Serial\", or name the column by its letter.",
                "无法确定 {0} 中哪一列是序列号。请将其中一列的表头写为“序列号”，或用列字母指定该列。", file);
    }
}
