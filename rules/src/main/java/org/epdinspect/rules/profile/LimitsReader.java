package org.epdinspect.rules.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.FlawTable.Grade;
import org.epdinspect.rules.profile.FlawTable.Name;
import org.epdinspect.rules.profile.FlawTable.Row;

/** Reads the parts of a profile that decide verdicts. */
final class LimitsReader {
    private static final List<Name> REQUIRED_TABLES = List.of(Name.SPOTS, Name.LINES, Name.CRACKS);

    private LimitsReader() {}

    static FlawRules flaws(Node node, Node tablesNode) {
        node.keys(
                "min-contrast-l",
                "guard-band-mm",
                "spot-size",
                "ignore-spots-on-red-only",
                "line-as-spot-mm",
                "hairline-mm",
                "dead-line-share",
                "review-if-narrower-fails",
                "review-if-shorter-fails",
                "min-contrast-e",
                "review-long-spots",
                "review-lines-on-red-only",
                "cluster");
        Map<Name, FlawTable> tables = tables(tablesNode);
        if (!tables.containsKey(Name.HAIRLINES) && node.find("hairline-mm").isPresent()) {
            throw node.get("hairline-mm").error("it needs the table \"hairlines\"", "需要同时提供 hairlines 表");
        }
        return new FlawRules(
                node.get("min-contrast-l").number(1, 30),
                node.get("guard-band-mm").number(0, 0.2),
                node.get("spot-size").oneOf(FlawRules.SpotSize.class),
                node.flag("ignore-spots-on-red-only"),
                node.find("line-as-spot-mm").map(n -> n.number(0, 5)).orElse(0.0),
                tables.containsKey(Name.HAIRLINES) ? node.get("hairline-mm").number(0.01, 1) : 0,
                node.get("dead-line-share").number(0.1, 1),
                node.flag("review-if-narrower-fails"),
                node.flag("review-if-shorter-fails"),
                tables,
                node.find("min-contrast-e").map(n -> n.number(2, 100)).orElse(Double.POSITIVE_INFINITY),
                node.flag("review-long-spots"),
                node.flag("review-lines-on-red-only"),
                node.find("cluster").map(LimitsReader::cluster).orElse(null));
    }

    private static FlawRules.Cluster cluster(Node node) {
        node.keys("clause", "class", "diameter-mm", "allowed");
        return new FlawRules.Cluster(
                node.clause(),
                node.get("diameter-mm").number(0.5, 50),
                node.get("allowed").integer(1, 100));
    }

    private static Map<Name, FlawTable> tables(Node node) {
        node.keys(Arrays.stream(Name.values()).map(Name::id).toList());
        Map<Name, FlawTable> tables = new EnumMap<>(Name.class);
        for (Name name : Name.values()) {
            if (REQUIRED_TABLES.contains(name) || node.find(name.id()).isPresent()) {
                tables.put(name, table(name, node.get(name.id())));
            }
        }
        return tables;
    }

    private static FlawTable table(Name name, Node node) {
        List<Row> rows = new ArrayList<>();
        Set<Zone> zones = zones(name, node);
        for (Node item : node.get("rows").items()) {
            Row row = row(item);
            if (rows.stream().anyMatch(earlier -> covers(earlier, row))) {
                throw item.error("no flaw can reach this row, as an earlier one is as large", "前面的行已覆盖此行，任何缺陷都不会落入此行");
            }
            rows.add(row);
        }
        boolean counts = rows.stream().anyMatch(row -> row.grade() == Grade.COUNT);
        boolean anyNumber = !counts || node.get("allowed").string().equalsIgnoreCase("any");
        if (!counts && node.find("allowed").isPresent()) {
            throw node.get("allowed").error("it needs a row with \"then: count\"", "需要一行“then: count”");
        }
        return new FlawTable(
                name,
                node.clause(),
                zones,
                anyNumber ? null : node.get("allowed").integer(0, 1000),
                rows,
                node.flag("review-if-too-many"));
    }

    /** The spot and line tables have their zone by name; the others state theirs. */
    private static Set<Zone> zones(Name name, Node node) {
        Set<Zone> fixed =
                switch (name) {
                    case SPOTS, LINES, HAIRLINES -> Set.of(Zone.A);
                    case BORDER_SPOTS, BORDER_LINES -> Set.of(Zone.B);
                    default -> Set.of();
                };
        if (!fixed.isEmpty()) {
            node.keys("clause", "class", "allowed", "review-if-too-many", "rows");
            return fixed;
        }
        Node zones = node.keys("clause", "class", "zones", "allowed", "review-if-too-many", "rows")
                .get("zones");
        if (zones.items().isEmpty()) {
            throw zones.error("at least one zone is expected", "至少需要一个区域");
        }
        return Set.copyOf(zones.distinct(item -> item.oneOf(Zone.class), Zone::name));
    }

    private static Row row(Node node) {
        node.keys("size-mm", "length-mm", "width-mm", "exclusive", "then");
        return new Row(
                node.get("then").oneOf(Grade.class),
                bound(node, "size-mm"),
                bound(node, "length-mm"),
                bound(node, "width-mm"),
                node.flag("exclusive"));
    }

    private static double bound(Node row, String key) {
        return row.find(key).map(node -> node.number(0.001, 400)).orElse(Double.POSITIVE_INFINITY);
    }

    private static boolean covers(Row earlier, Row later) {
        return earlier.sizeMm() >= later.sizeMm()
                && earlier.lengthMm() >= later.lengthMm()
                && earlier.widthMm() >= later.widthMm()
                && (later.exclusive() || !earlier.exclusive());
    }

    static DisplayClauses display(Node node) {
        node.keys("picture", "dead-line", "circuit", "panel-break");
        return new DisplayClauses(
                clause(node.get("picture")),
                clause(node.get("dead-line")),
                clause(node.get("circuit")),
                clause(node.get("panel-break")));
    }

    private static Clause clause(Node node) {
        return node.keys("clause", "class").clause();
    }

    static Map<Quantity, Limit> limits(Node node, List<Ink> inks) {
        node.keys(Arrays.stream(Quantity.values()).map(Quantity::id).toList());
        node.get(Quantity.UNEVENNESS.id());
        Map<Quantity, Limit> limits = new EnumMap<>(Quantity.class);
        for (Quantity quantity : Quantity.values()) {
            node.find(quantity.id()).ifPresent(entry -> {
                if (quantity.id().startsWith("red.") && !inks.contains(Ink.RED)) {
                    throw entry.error("this model has no red ink", "该型号没有红色");
                }
                limits.put(quantity, limit(quantity, entry));
            });
        }
        return limits;
    }

    private static Limit limit(Quantity quantity, Node node) {
        node.keys("clause", "class", "min", "max", "advisory", "guard", "review-band", "review-under", "review-over");
        Room.Range sensible =
                switch (quantity) {
                    case BLACK_A, BLACK_B, WHITE_A, WHITE_B, RED_A, RED_B -> new Room.Range(-128, 128);
                    case SUPPLY_PEAK_MA, SUPPLY_MEAN_MA, SUPPLY_CHARGE_MAS, SUPPLY_MEAN_MW -> new Room.Range(0, 10_000);
                    default -> new Room.Range(0, 100);
                };
        Double min = node.find("min")
                .map(n -> n.number(sensible.min(), sensible.max()))
                .orElse(null);
        Double max = node.find("max")
                .map(n -> n.number(sensible.min(), sensible.max()))
                .orElse(null);
        if (min != null && max != null && min > max) {
            throw node.get("max").error("the minimum {0} is above the maximum {1}", "下限 {0} 高于上限 {1}", min, max);
        }
        Limit.Doubt doubt = new Limit.Doubt(
                node.find("guard").map(n -> n.number(0, 20)).orElse(0.0),
                node.find("review-band").map(n -> n.number(0, 100)).orElse(0.0),
                node.find("review-under")
                        .map(n -> n.number(sensible.min(), sensible.max()))
                        .orElse(null),
                node.find("review-over")
                        .map(n -> n.number(sensible.min(), sensible.max()))
                        .orElse(null));
        if (min == null && max == null && doubt.under() == null && doubt.over() == null) {
            throw node.error("\"min\" or \"max\" is missing", "缺少“min”或“max”");
        }
        return new Limit(node.clause(), min, max, node.flag("advisory"), doubt);
    }

    static DriftLimit drift(Node node) {
        node.keys("clause", "class", "after", "measure", "max", "exclusive");
        return new DriftLimit(
                node.clause(),
                node.get("after").positiveDuration(),
                node.get("measure").oneOf(DriftLimit.Measure.class),
                node.get("max").number(0.01, 100),
                node.flag("exclusive"));
    }
}
