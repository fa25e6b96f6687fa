package org.epdinspect.service.quality;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.rules.profile.Quantity;
import org.epdinspect.rules.text.Text;

/** The columns of the export of a search. */
final class FactColumns {
    private static final List<Text> HEADS = List.of(
            new Text("Serial", "序列号"),
            new Text("Time", "时间"),
            new Text("Verdict", "判定"),
            new Text("First verdict of its unit", "首次判定"),
            new Text("Clauses", "条款"),
            new Text("Station error", "检测异常"),
            new Text("Flaws", "缺陷数"),
            new Text("Lot", "批号"),
            new Text("Model", "型号"),
            new Text("Profile revision", "型号配置版本"),
            new Text("Supplier", "供应商"),
            new Text("Station", "工站"),
            new Text("Nest", "工位"),
            new Text("Operator", "操作员"),
            new Text("Calibration", "校准"),
            new Text("Simulated", "模拟"));

    private FactColumns() {}

    static List<String> heads(Printing printing) {
        return Stream.concat(HEADS.stream(), Fact.QUANTITIES.stream().map(Quantity::label))
                .map(printing::say)
                .toList();
    }

    static List<Object> values(Fact fact, String supplier, Printing printing) {
        Fact.Source source = fact.source();
        Fact.Result result = fact.result();
        List<Object> values = new ArrayList<>(List.of(
                fact.serial(),
                Instant.ofEpochMilli(fact.startMillis()).atZone(printing.zone()),
                printing.say(result.verdict().label()),
                result.unit() == null ? "" : printing.say(new Text("yes", "是")),
                result.clauses().stream()
                        .map(clause -> printing.say(clause.name()))
                        .collect(Collectors.joining(" | ")),
                Objects.toString(result.error(), ""),
                fact.flaws().size(),
                source.lotId(),
                source.model(),
                source.revision(),
                supplier,
                source.station(),
                source.nest(),
                source.operator(),
                Objects.toString(source.calibration(), ""),
                source.simulated() ? printing.say(new Text("simulated", "模拟")) : ""));
        fact.readings().forEach(value -> values.add(value.isNaN() ? "" : Math.round(value * 1000.0) / 1000.0));
        return values;
    }
}
