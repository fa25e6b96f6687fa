package org.epdinspect.reports.statistics;

import java.util.Map;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;

/**
 * One value of something that units differ in, such as one nest or one supplier.
 *
 * @param selection the conditions that find its units
 */
@Internal
public record Level(Factor factor, Text name, Map<String, String> selection) {
    /** Of two that cover the same units, the earlier one is named. */
    public enum Factor {
        CLAUSE("Clause", "条款"),
        NEST("Nest", "工位"),
        STATION("Station", "工站"),
        SUPPLIER("Supplier", "供应商"),
        MODEL("Model", "型号"),
        OPERATOR("Operator", "操作员"),
        LOT("Lot", "批次"),
        CALIBRATION("Calibration", "校准"),
        REVISION("Profile revision", "型号配置版本");

        private final String en;
        private final String zh;

        Factor(String en, String zh) {
            this.en = en;
            this.zh = zh;
        }

        public Text label() {
            return new Text(en, zh);
        }

        /** Whether a new value is a change worth naming. Lots and operators follow each other all the time. */
        boolean changesSeldom() {
            return this == SUPPLIER || this == MODEL || this == CALIBRATION || this == REVISION;
        }
    }
}
