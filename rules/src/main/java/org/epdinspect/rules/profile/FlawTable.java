package org.epdinspect.rules.profile;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One of a datasheet's size tables. A flaw takes the first row that it fits; one that fits none fails.
 *
 * @param allowed how many flaws the counted rows allow; any number if absent
 * @param reviewIfTooMany more than that are for a person to decide, and do not fail
 */
public record FlawTable(
        Name name, Clause clause, Set<Zone> zones, @Nullable Integer allowed, List<Row> rows, boolean reviewIfTooMany) {

    /** The tables that a profile may have. */
    public enum Name {
        SPOTS("spots", "点缺陷"),
        LINES("lines", "线缺陷"),
        HAIRLINES("hairlines", "细线"),
        BORDER_SPOTS("border spots", "边框区点缺陷"),
        BORDER_LINES("border lines", "边框区线缺陷"),
        CRACKS("cracks", "裂纹"),
        EDGE_CHIPS("edge chips", "崩边"),
        CORNER_CHIPS("corner chips", "崩角"),
        BUBBLES("bubbles", "气泡"),
        SCRATCHES("scratches", "划伤"),
        ELECTROSTATIC_POINTS("electrostatic points", "静电点"),
        REMOVABLE_DIRT("removable dirt", "可擦除脏污"),
        FILM_SCRATCHES("scratches on the film", "保护膜划痕"),
        EDGE_BULGES("edge bulges", "边缘凸起");

        private final String en;
        private final String zh;

        Name(String en, String zh) {
            this.en = en;
            this.zh = zh;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public Text label() {
            return new Text(en, zh);
        }
    }

    /** What a row does with a flaw, the mildest first. */
    public enum Grade {
        IGNORE,
        COUNT,
        REVIEW,
        FAIL
    }

    /**
     * Upper bounds, all of which a flaw must keep. An absent bound is infinite.
     *
     * @param sizeMm D
     * @param exclusive the sheet prints {@code <} in place of {@code ≤}
     */
    public record Row(Grade grade, double sizeMm, double lengthMm, double widthMm, boolean exclusive) {
        public boolean fits(double size, double length, double width) {
            double slack = exclusive ? -Limit.EPSILON : Limit.EPSILON;
            return size <= sizeMm + slack && length <= lengthMm + slack && width <= widthMm + slack;
        }
    }

    public FlawTable {
        zones = Set.copyOf(zones);
        rows = List.copyOf(rows);
    }

    public FlawTable(Name name, Clause clause, Set<Zone> zones, @Nullable Integer allowed, List<Row> rows) {
        this(name, clause, zones, allowed, rows, false);
    }

    public Grade grade(double sizeMm, double lengthMm, double widthMm) {
        for (Row row : rows) {
            if (row.fits(sizeMm, lengthMm, widthMm)) {
                return row.grade();
            }
        }
        return Grade.FAIL;
    }
}
