package org.epdinspect.reports.lot;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Reading;
import org.epdinspect.rules.verdict.Verdict;

/** One row for each attempt, the same in XLSX and CSV. A value is a string, a number or a zoned time. */
final class AttemptColumns {
    record Column(String head, int width, Function<Attempt, Object> value) {}

    private final Printing printing;
    private final List<Column> columns = new ArrayList<>();
    private final IdentityHashMap<Attempt, Integer> numbers = new IdentityHashMap<>();

    AttemptColumns(LotReport lot, Printing printing) {
        this.printing = printing;
        Map<String, Integer> seen = new HashMap<>();
        lot.attempts().forEach(attempt -> numbers.put(attempt, seen.merge(attempt.serial(), 1, Integer::sum)));
        add("Serial", "序列号", 22, Attempt::serial);
        add("Attempt", "次数", 10, this::number);
        add(
                "Time",
                "时间",
                20,
                attempt -> attempt.at().truncatedTo(ChronoUnit.SECONDS).atZone(printing.zone()));
        add(
                "Verdict",
                "判定",
                10,
                attempt -> printing.say(
                        Unit.isVoid(attempt) ? Unit.VOID : attempt.verdict().label()));
        add(
                "Machine verdict",
                "机判",
                17,
                attempt -> printing.say(attempt.judgement().verdict().label()));
        add(
                "Simulated",
                "模拟",
                12,
                attempt -> attempt.source().simulated() ? printing.say("simulated", "模拟") : printing.say("no", "否"));
        add(
                "Findings",
                "不符合项",
                60,
                attempt -> joined(attempt.judgement().findings().stream()
                        .map(finding ->
                                finding.clause() + " " + finding.severity() + ": " + printing.say(finding.message()))));
        add(
                "Station error",
                "设备故障",
                24,
                attempt -> attempt.fault() == null
                        ? ""
                        : attempt.fault().code() + ": "
                                + printing.say(attempt.fault().cause()));
        decision();
        readings(lot);
        add(
                "Flaws found",
                "缺陷数",
                14,
                attempt -> attempt.measurements().checksMade().contains(Check.ZONE_A)
                        ? attempt.measurements().flaws().size()
                        : "");
        add(
                "Checks not made",
                "未执行的检查",
                40,
                attempt ->
                        joined(attempt.judgement().checksNotMade().stream().map(check -> printing.say(check.label()))));
        source(lot);
        Map<String, Verdict> units = Unit.of(lot).stream().collect(Collectors.toMap(Unit::serial, Unit::verdict));
        add(
                "Unit verdict",
                "模组最终判定",
                14,
                attempt -> printing.say(
                        units.getOrDefault(attempt.serial(), Verdict.ERROR).label()));
        lot.details()
                .forEach(detail ->
                        add(detail.label().en(), detail.label().zh(), 18, attempt -> printing.say(detail.value())));
    }

    List<Column> columns() {
        return columns;
    }

    /** Which of its unit's attempts this is, from 1. */
    int number(Attempt attempt) {
        return numbers.getOrDefault(attempt, 0);
    }

    static String joined(Stream<String> parts) {
        return parts.collect(Collectors.joining(" | "));
    }

    /** Four decimals are finer than anything the station measures. A value that is not a number is left blank. */
    static Object rounded(double value) {
        return Double.isFinite(value) ? Math.round(value * 10_000) / 10_000.0 : "";
    }

    private void decision() {
        add(
                "Decided by",
                "判定人",
                16,
                attempt -> attempt.decision() == null ? "" : attempt.decision().by());
        add(
                "Decided at",
                "判定时间",
                20,
                attempt -> attempt.decision() == null
                        ? ""
                        : attempt.decision()
                                .at()
                                .truncatedTo(ChronoUnit.SECONDS)
                                .atZone(printing.zone()));
        add(
                "Reason",
                "理由",
                30,
                attempt -> attempt.decision() == null ? "" : attempt.decision().reason());
    }

    private void readings(LotReport lot) {
        Map<String, Text> labels = new LinkedHashMap<>();
        lot.attempts()
                .forEach(attempt -> attempt.judgement()
                        .readings()
                        .forEach(reading -> labels.putIfAbsent(reading.id(), reading.label())));
        labels.forEach((id, label) ->
                add(label.en(), label.zh(), Math.max(12, label.en().length() + 3), attempt -> {
                    for (Reading reading : attempt.judgement().readings()) {
                        if (reading.id().equals(id)) {
                            return rounded(reading.value());
                        }
                    }
                    return "";
                }));
    }

    private void source(LotReport lot) {
        add("Lot", "批号", 18, attempt -> lot.lotId());
        add("Model", "型号", 22, attempt -> lot.profile().id());
        add("Profile revision", "型号配置版本", 17, attempt -> attempt.source().profileRevision());
        add("Station", "工站", 14, attempt -> attempt.source().station());
        add("Nest", "工位", 8, attempt -> attempt.source().nest());
        add("Operator", "操作员", 16, attempt -> attempt.source().operator());
        add(
                "Calibration",
                "校准",
                20,
                attempt -> attempt.source().calibration() == null
                        ? ""
                        : attempt.source().calibration());
        add("Software", "软件版本", 12, attempt -> attempt.source().softwareVersion());
        add(
                "Time zone",
                "时区",
                16,
                attempt -> attempt.at()
                        .atZone(printing.zone())
                        .getOffset()
                        .getId()
                        .replace("Z", "")
                        .transform("UTC"::concat));
        add("Inspection id", "检验编号", 38, Attempt::id);
    }

    private void add(String en, String zh, int width, Function<Attempt, Object> value) {
        columns.add(new Column(printing.say(new Text(en, zh)), width, value));
    }
}
