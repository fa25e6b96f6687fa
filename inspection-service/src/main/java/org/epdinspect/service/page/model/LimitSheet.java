package org.epdinspect.service.page.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.epdinspect.rules.profile.Clause;
import org.epdinspect.rules.profile.EditableLimit;
import org.epdinspect.rules.profile.FlawTable;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.ProfileEditor;
import org.epdinspect.rules.profile.Quantity;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A profile's limits, laid out like the datasheet's tables.
 *
 * @param others what neither table holds
 */
record LimitSheet(List<Table> tables, List<Row> readings, List<Field> others) {
    private static final List<String> SIZES = List.of("size-mm", "length-mm", "width-mm");
    private static final List<String> BOUNDS =
            List.of("min", "max", "guard", "review-band", "review-under", "review-over");

    /** A cell is empty where the row sets no such bound. */
    record Cell(@Nullable Field field, String sign) {}

    record Row(Text label, @Nullable Clause clause, List<Cell> cells) {}

    /** @param otherwise what becomes of a flaw that fits no row; absent if the last row takes all */
    record Table(
            Text label,
            Clause clause,
            String zones,
            List<Row> rows,
            @Nullable Text otherwise) {}

    static LimitSheet of(Profile profile, Map<String, String> typed, Map<String, Text> mistakes) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (EditableLimit limit : ProfileEditor.limits(profile)) {
            String saved = ProfileEditor.written(limit.value());
            fields.put(
                    limit.path(),
                    new Field(
                            limit.path(),
                            limit.label(),
                            saved,
                            typed.getOrDefault(limit.path(), saved),
                            limit.ours(),
                            mistakes.get(limit.path())));
        }
        List<Table> tables = Arrays.stream(FlawTable.Name.values())
                .map(profile.flaws().tables()::get)
                .filter(Objects::nonNull)
                .map(table -> table(table, fields))
                .toList();
        List<Row> readings = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            profile.limit(quantity)
                    .ifPresent(limit -> readings.add(new Row(
                            limit.advisory()
                                    ? Text.of("{0} (a warning only)", "{0}（仅警告）", quantity.label())
                                    : quantity.label(),
                            limit.clause(),
                            BOUNDS.stream()
                                    .map(key -> new Cell(fields.remove("limits/" + quantity.id() + "/" + key), ""))
                                    .toList())));
        }
        return new LimitSheet(tables, readings, List.copyOf(fields.values()));
    }

    /** Takes its fields out of the map. */
    private static Table table(FlawTable table, Map<String, Field> fields) {
        String path = "tables/" + table.name().id() + "/";
        List<Row> rows = new ArrayList<>();
        boolean takesAll = false;
        for (FlawTable.Row row : table.rows()) {
            String rowPath = path + "rows/" + (rows.size() + 1) + "/";
            Stream<Cell> sizes =
                    SIZES.stream().map(key -> new Cell(fields.remove(rowPath + key), row.exclusive() ? "<" : "≤"));
            Cell number = new Cell(row.grade() == FlawTable.Grade.COUNT ? fields.remove(path + "allowed") : null, "≤");
            rows.add(new Row(
                    grade(row.grade()),
                    null,
                    Stream.concat(sizes, Stream.of(number)).toList()));
            takesAll = Double.isInfinite(Math.min(row.sizeMm(), Math.min(row.lengthMm(), row.widthMm())));
        }
        Text otherwise = rows.isEmpty() ? new Text("Not allowed", "不允许") : new Text("Larger: not allowed", "更大：不允许");
        return new Table(
                table.name().label(),
                table.clause(),
                String.join(
                        ", ", table.zones().stream().map(Enum::name).sorted().toList()),
                rows,
                takesAll ? null : otherwise);
    }

    private static Text grade(FlawTable.Grade grade) {
        return switch (grade) {
            case IGNORE -> new Text("Ignored", "忽略");
            case COUNT -> new Text("Counted", "计数");
            case REVIEW -> new Text("Review", "复判");
            case FAIL -> new Text("Not allowed", "不允许");
        };
    }
}
