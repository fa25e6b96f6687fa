package org.epdinspect.rules.sampling;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.epdinspect.rules.text.BadInput;

/** An acceptance quality limit, in percent nonconforming: one column of the standard's tables. */
public enum Aql {
    AQL_0_065("0.065"),
    AQL_0_10("0.10"),
    AQL_0_15("0.15"),
    AQL_0_25("0.25"),
    AQL_0_40("0.40"),
    AQL_0_65("0.65"),
    AQL_1_0("1.0"),
    AQL_1_5("1.5"),
    AQL_2_5("2.5"),
    AQL_4_0("4.0"),
    AQL_6_5("6.5");

    private final String printed;

    Aql(String printed) {
        this.printed = printed;
    }

    public static Aql of(double percent) {
        return Arrays.stream(values())
                .filter(aql -> Math.abs(aql.percent() - percent) < 1e-9)
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "There is no plan for AQL {0}. Choose one of {1}.",
                        "没有 AQL {0} 的抽样方案。请从 {1} 中选择。", percent, listed()));
    }

    /** All values, for a message. */
    public static String listed() {
        return Arrays.stream(values()).map(Aql::printed).collect(Collectors.joining(", "));
    }

    public double percent() {
        return Double.parseDouble(printed);
    }

    /** The column in the standard's tables, counted from AQL 0.065. */
    int column() {
        return Arrays.asList(values()).indexOf(this);
    }

    /** As the standard prints it, such as {@code 0.40}. */
    public String printed() {
        return printed;
    }
}
