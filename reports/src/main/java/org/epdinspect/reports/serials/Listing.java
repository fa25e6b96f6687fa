package org.epdinspect.reports.serials;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;

/** The serials of one column. Whatever could make the list gain, lose or change a serial is refused with its row. */
final class Listing {
    private static final Pattern SUM = Pattern.compile("(?i)(grand |sub)?(total|sum|count|合计|总计|小计|共计)([\\s:：].*)?");

    /** Excel keeps 15 digits of a number, and writes zeros for the rest. */
    private static final Pattern CUT_OFF = Pattern.compile("[1-9]\\d{14}0+");

    /** So many such zeros in a list, with no other digit in their places, are no accident. */
    private static final int TELLING_ZEROS = 3;

    private final String file;
    private final List<Line> sheet;
    private final SerialColumn place;
    private final List<Line> rows = new ArrayList<>();
    private final List<Line> remarks = new ArrayList<>();
    private final List<String> values;
    private final Set<String> listed;
    private final Likeness likeness;

    Listing(String file, List<Line> sheet, SerialColumn place) {
        this.file = file;
        this.sheet = sheet;
        this.place = place;
        for (Line line : sheet.subList(place.first(), sheet.size())) {
            if (!line.cell(place.column()).isEmpty() && !SerialColumn.isHead(valueOf(line))) {
                (isRemark(line) ? remarks : rows).add(line);
            }
        }
        this.values = rows.stream().map(this::valueOf).toList();
        this.listed = new HashSet<>(values);
        this.likeness = new Likeness(values);
    }

    List<String> serials(UnaryOperator<String> check) {
        Map<String, Long> seen = new LinkedHashMap<>();
        boolean cutOff = values.stream().allMatch(CUT_OFF.asMatchPredicate())
                && values.stream().mapToInt(value -> value.length() - 15).sum() >= TELLING_ZEROS;
        for (int index = 0; index < rows.size(); index++) {
            Line line = rows.get(index);
            Cell cell = cutOff ? Cell.rounded(valueOf(line)) : line.cell(place.column());
            try {
                if (cell.doubt() != null) {
                    throw new BadInput(cell.doubt());
                }
                Long earlier = seen.putIfAbsent(check.apply(cell.text()), line.number());
                if (earlier != null) {
                    throw new BadInput("{0} is on row {1} too.", "{0} 与第 {1} 行重复。", cell.text(), earlier);
                }
                if (likeness.isWords(cell.text()) || (standsApart(index) && likeness.isTheOddOne(cell.text()))) {
                    throw new BadInput(
                            "\"{0}\" does not look like the other serials. Delete the row if it is a title or a note.",
                            "“{0}”与其他序列号的格式不同。若这是标题或备注，请删除该行。", cell.text());
                }
            } catch (BadInput e) {
                throw line.refusal(file, e.text());
            }
        }
        remarks.forEach(line -> requireNoSerial(line, place.column()));
        sheet.subList(0, place.first()).forEach(line -> requireNoSerial(line, place.column()));
        return List.copyOf(seen.keySet());
    }

    /** Refuses a list that goes on in a column without a head of its own, as in a grid under one merged head. */
    void requireNoneBeside() {
        Line head = place.first() == 0 ? new Line(0, List.of()) : sheet.get(place.first() - 1);
        for (Line line : sheet.subList(place.first(), sheet.size())) {
            for (int column = 0; column < line.cells().size(); column++) {
                // A count or a row's number is short.
                if (column != place.column()
                        && head.cell(column).isEmpty()
                        && !SerialColumn.isCount(line.text(column))) {
                    requireNoSerial(line, column);
                }
            }
        }
    }

    boolean goesOnIn(List<Line> otherSheet) {
        return otherSheet.stream()
                .flatMap(line -> line.cells().stream())
                .anyMatch(cell -> !SerialColumn.isCount(cell.text()) && isLeftOut(cell.text()));
    }

    private void requireNoSerial(Line line, int column) {
        if (isLeftOut(line.text(column))) {
            throw line.refusal(
                    file,
                    Text.of(
                            "\"{0}\" looks like a serial, but is not in the list's column below its head. Put all serials there, one on each row, or give the other column a head.",
                            "“{0}”像是序列号，但不在清单表头下方的那一列中。请将所有序列号放入该列，每行一个，或为另一列加上表头。", line.text(column)));
        }
    }

    private boolean isLeftOut(String value) {
        return !value.isEmpty() && likeness.resembles(value) && !listed.contains(value);
    }

    /** Where a title or a footer would be: first in a list without a head, or last as a count or after an empty row. */
    private boolean standsApart(int index) {
        if (index == 0) {
            return place.first() == 0 || !SerialColumn.isHead(valueOf(sheet.get(place.first() - 1)));
        }
        Line line = rows.get(index);
        return index == rows.size() - 1
                && (line.number() > rows.get(index - 1).number() + 1
                        || valueOf(line).replaceAll("\\D", "").equals(Integer.toString(index)));
    }

    private String valueOf(Line line) {
        return line.text(place.column());
    }

    private static boolean isRemark(Line line) {
        String first = line.cells().stream()
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return first.startsWith("# ") || SUM.matcher(first).matches();
    }
}
