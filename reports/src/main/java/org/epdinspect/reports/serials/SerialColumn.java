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
    static final int LINES_ABOVE_HEAD = 30;
    private static final Pattern HEAD = Pattern.compile(
            "(module|unit|product|panel|产品|模组|模块)?(serials?(no|nr|num|numbers?|id)?|sn(no|码|号)?|barcodes?|序列号|序列號|条码|条形码|條碼)(sn|序列号|serial(no|number)?)?");

    private static final Pattern COUNT = Pattern.compile("\\d{1,3}\\.?");

    /** By a head that says "serial" in one of its usual ways. A packing list's "S/N" often heads its rows' numbers. */
    static Optional<SerialColumn> headed(String file, List<Line> lines) {
        List<SerialColumn> found = below(lines, SerialColumn::isHead);
        List<SerialColumn> likely =
                found.stream().filter(one -> !one.countsRows(lines)).toList();
        if (likely.isEmpty() && !found.isEmpty() && hasRival(lines, found.get(0))) {
            throw ambiguous(file);
        }
        return only(file, likely.isEmpty() ? found : likely);
    }

    /** By the head, the letter or the number that a person gave. */
    static Optional<SerialColumn> named(String file, List<Line> lines, String name) {
        return only(file, below(lines, cell -> !cell.isEmpty() && key(cell).equals(key(name))))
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
        List<SerialColumn> filled = columnsOf(lines)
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

    static boolean isCount(String cell) {
        return COUNT.matcher(cell).matches();
    }

    private List<String> values(List<Line> lines) {
        return lines.stream()
                .skip(first)
                .map(line -> line.text(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private boolean countsRows(List<Line> lines) {
        List<String> numbers = values(lines).stream().filter(Likeness::hasDigit).toList();
        return !numbers.isEmpty()
                && (numbers.get(0).equals("1")
                        || 2 * numbers.stream().filter(SerialColumn::isCount).count() > numbers.size());
    }

    private boolean couldBeSerials(List<Line> lines) {
        List<String> values = values(lines);
        boolean counter =
                IntStream.range(0, values.size()).allMatch(i -> values.get(i).equals(String.valueOf(i + 1)));
        return !counter
                && values.stream().allMatch(Likeness::hasDigit)
                && values.stream().distinct().count() > values.size() * 0.9;
    }

    /** Whether another column has a code of its own in most rows. */
    private static boolean hasRival(List<Line> lines, SerialColumn headed) {
        int rows = headed.values(lines).size();
        return columnsOf(lines)
                .filter(column -> column != headed.column)
                .mapToObj(column -> new SerialColumn(column, headed.first).values(lines))
                .anyMatch(values -> 2
                                * values.stream()
                                        .filter(cell -> Likeness.hasDigit(cell) && !isCount(cell))
                                        .distinct()
                                        .count()
                        > rows);
    }

    private static IntStream columnsOf(List<Line> lines) {
        return IntStream.range(
                0, lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0));
    }

    /** Each column that has the wanted head, from below its first. */
    private static List<SerialColumn> below(List<Line> lines, Predicate<String> isWanted) {
        List<Line> top = lines.subList(0, Math.min(lines.size(), LINES_ABOVE_HEAD));
        return columnsOf(top)
                .mapToObj(column -> IntStream.range(0, top.size())
                        .filter(index -> isWanted.test(top.get(index).text(column)))
                        .limit(1)
                        .mapToObj(index -> new SerialColumn(column, index + 1)))
                .flatMap(found -> found)
                .toList();
    }

    private static Optional<SerialColumn> only(String file, List<SerialColumn> found) {
        if (found.size() > 1) {
            throw ambiguous(file);
        }
        return found.stream().findFirst();
    }

    /** What stands above the first value with a digit is a title or a head. */
    private static int firstWithDigit(List<Line> lines, int column) {
        return IntStream.range(0, Math.min(lines.size(), LINES_ABOVE_HEAD))
                .filter(index -> Likeness.hasDigit(lines.get(index).text(column)))
                .findFirst()
                .orElse(0);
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
