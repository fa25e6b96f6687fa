package org.epdinspect.reports.lot;

import static org.epdinspect.reports.document.Printing.NONE;
import static org.epdinspect.reports.document.Table.Column.left;
import static org.epdinspect.reports.document.Table.Column.right;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.epdinspect.reports.chart.Tone;
import org.epdinspect.reports.document.CalibrationName;
import org.epdinspect.reports.document.Pdf;
import org.epdinspect.reports.document.Pdf.Fact;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.document.Table;
import org.epdinspect.reports.document.Words;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.profile.Room;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** The part of the lot PDF that says how it was inspected: the room, what was not checked, and the equipment. */
final class ConditionPages {
    private final LotReport lot;
    private final Room room;
    private final Printing printing;
    private final Pdf pdf;
    private final List<Attempt> judged;

    ConditionPages(LotReport lot, Printing printing, Pdf pdf) {
        this.lot = lot;
        this.room = lot.profile().room();
        this.printing = printing;
        this.pdf = pdf;
        this.judged = lot.attempts().stream()
                .filter(attempt -> attempt.judgement().verdict() != Verdict.ERROR)
                .toList();
    }

    boolean roomOutOfRange() {
        RoomReading reading = lot.room();
        return isOutside(reading.temperatureC(), room.temperatureC())
                || isOutside(reading.humidityPercent(), room.humidityPercent())
                || isOutside(reading.illuminanceLux(), room.illuminanceLux());
    }

    void write() {
        pdf.heading(new Text("Conditions", "检验条件"), 120);
        room();
        pdf.space(8);
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact("Appearance checklist", "外观检查表", checklist()),
                new Fact("Checks not made", "未执行的检查", checksNotMade()),
                new Fact(
                        "Operators",
                        "操作员",
                        listed(lot.attempts().stream()
                                .map(attempt -> attempt.source().operator())
                                .toList()))));
        new LotStatistics(lot)
                .repeatedFlaws()
                .forEach(repeat -> facts.add(new Fact(
                        "Repeating flaw", "重复位置缺陷", Words.strong(printing.say(repeat.message()), Tone.DOUBT))));
        pdf.facts(1, facts);
        if (!lot.attempts().isEmpty()) {
            equipment();
        }
    }

    private void room() {
        try (Table table = pdf.table(
                left("Environment", "环境", 1.3f),
                right("Temperature (°C)", "温度（°C）", 1),
                right("Humidity (% RH)", "湿度（% RH）", 1),
                right("Illuminance (lux)", "照度（lux）", 1))) {
            table.row(
                    Words.muted(printing.say("Datasheet, {0}", "规格书 {0}", room.clause())),
                    range(room.temperatureC()),
                    range(room.humidityPercent()),
                    range(room.illuminanceLux()));
            table.row(
                    new Text("Recorded for this lot", "本批记录"),
                    value(lot.room().temperatureC(), room.temperatureC()),
                    value(lot.room().humidityPercent(), room.humidityPercent()),
                    value(lot.room().illuminanceLux(), room.illuminanceLux()));
        }
    }

    private Text checklist() {
        long done = judged.stream()
                .filter(attempt -> attempt.measurements().checksMade().contains(Check.APPEARANCE))
                .count();
        if (done == 0 && !lot.checklistHere()) {
            return new Text(
                    "Left to another station. This report does not cover what a camera cannot judge from above.",
                    "由其他工站完成。本报告不涵盖相机俯视无法判定的外观项目。");
        }
        return Text.of(
                "Done at this station, on {0} of {1} judged attempts.",
                "在本工站完成：{1} 次有效检验中已完成 {0} 次。", done, judged.size());
    }

    private String checksNotMade() {
        Map<Check, Integer> counts = new EnumMap<>(Check.class);
        judged.forEach(
                attempt -> attempt.judgement().checksNotMade().forEach(check -> counts.merge(check, 1, Integer::sum)));
        counts.remove(Check.APPEARANCE);
        return listed(counts.entrySet().stream()
                .map(entry -> entry.getValue() == judged.size()
                        ? printing.say(entry.getKey().label())
                        : printing.say(
                                "{0} ({1} of {2} attempts)",
                                "{0}（{2} 次中的 {1} 次）", entry.getKey().label(), entry.getValue(), judged.size()))
                .toList());
    }

    private void equipment() {
        Map<List<Object>, Integer> counts = new LinkedHashMap<>();
        for (Attempt attempt : lot.attempts()) {
            Attempt.Source source = attempt.source();
            Object calibration = source.calibration() == null
                    ? Words.strong(printing.say("None", "无"), Tone.DOUBT)
                    : CalibrationName.of(source.calibration(), printing.zone());
            counts.merge(
                    List.of(
                            source.station(),
                            source.nest(),
                            calibration,
                            source.profileRevision(),
                            source.softwareVersion()),
                    1,
                    Integer::sum);
        }
        pdf.heading(new Text("Stations and calibration", "工站与校准"), 50);
        try (Table table = pdf.table(
                left("Station", "工站", 4),
                left("Nest", "工位", 2),
                left("Calibration (activated at)", "校准（启用时间）", 8),
                right("Profile revision", "型号配置版本", 3),
                right("Software", "软件版本", 3),
                right("Attempts", "检验次数", 2))) {
            counts.forEach(
                    (key, count) -> table.row(key.get(0), key.get(1), key.get(2), key.get(3), key.get(4), count));
        }
    }

    private String listed(List<String> names) {
        return names.isEmpty() ? NONE : names.stream().distinct().collect(Collectors.joining(printing.say(", ", "、")));
    }

    private Words value(@Nullable Double value, Room.Range range) {
        if (value == null) {
            return Words.muted(printing.say("not recorded", "未记录"));
        }
        return range.contains(value)
                ? Words.plain(Text.number(value))
                : Words.strong(printing.say("out of range: {0}", "超出范围：{0}", value), Tone.BAD);
    }

    private static boolean isOutside(@Nullable Double value, Room.Range range) {
        return value != null && !range.contains(value);
    }

    private static Words range(Room.Range range) {
        return Words.muted(Text.number(range.min()) + " – " + Text.number(range.max()));
    }
}
