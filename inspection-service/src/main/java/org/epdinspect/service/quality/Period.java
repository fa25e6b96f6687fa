package org.epdinspect.service.quality;

import java.time.Clock;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** A stretch of time, cut into hours, shifts, days or weeks. Its first and last slots may be parts of one. */
@Internal
public record Period(Step step, List<Slot> slots) {
    private static final int STANDARD_DAYS = 30;
    private static final int MOST_SLOTS = 400;

    @Schema(name = "PeriodStep")
    public enum Step {
        HOUR("hour", "小时"),
        SHIFT("shift", "班次"),
        DAY("day", "日"),
        WEEK("week", "周");

        private final String en;
        private final String zh;

        Step(String en, String zh) {
            this.en = en;
            this.zh = zh;
        }

        public Text label() {
            return new Text(en, zh);
        }
    }

    /** {@code tick} is its short name on an axis. */
    public record Slot(Text name, String tick, Instant from, Instant to) {}

    /**
     * It ends now at the latest, and without a start it holds 30 days. Without a step it takes hours for up to two days,
     * and days beyond. A step that would give too many slots gives way to a longer one.
     */
    static Period of(Scope scope, @Nullable Step wanted, Shifts shifts, Clock clock) {
        ZoneId zone = clock.getZone();
        // A station's clock may be a little ahead of the plant server's.
        Instant latest = clock.instant()
                .atZone(zone)
                .truncatedTo(ChronoUnit.HOURS)
                .plusHours(1)
                .toInstant();
        Instant to = Instant.ofEpochMilli(Math.min(scope.toMillis(), latest.toEpochMilli()));
        Instant from = Values.isAbsent(scope.from())
                ? LocalDate.ofInstant(to.minusMillis(1), zone)
                        .minusDays(STANDARD_DAYS - 1)
                        .atStartOfDay(zone)
                        .toInstant()
                : Instant.ofEpochMilli(scope.fromMillis());
        if (!from.isBefore(to)) {
            throw new BadInput(
                    "The period must start before it ends, and not in the future.", "时间段的开始必须早于结束，且不能晚于当前时间。");
        }
        Step finest = wanted != null ? wanted : Duration.between(from, to).toHours() <= 49 ? Step.HOUR : Step.DAY;
        for (Step step : EnumSet.range(finest, Step.WEEK)) {
            List<Slot> slots = new ArrayList<>();
            for (Instant at = from;
                    at.isBefore(to) && slots.size() <= MOST_SLOTS;
                    at = slots.get(slots.size() - 1).to()) {
                slots.add(slot(step, at.atZone(zone), to, shifts));
            }
            if (slots.size() <= MOST_SLOTS) {
                return new Period(step, slots);
            }
        }
        throw new BadInput(
                "The period is longer than {0} weeks. Choose a shorter one.", "时间段超过 {0} 周。请选择更短的时间段。", MOST_SLOTS);
    }

    public Instant from() {
        return slots.get(0).from();
    }

    public Instant to() {
        return slots.get(slots.size() - 1).to();
    }

    private static Slot slot(Step step, ZonedDateTime at, Instant end, Shifts shifts) {
        LocalDate day = at.toLocalDate();
        Slot whole =
                switch (step) {
                    case HOUR -> {
                        ZonedDateTime hour = at.truncatedTo(ChronoUnit.HOURS);
                        yield new Slot(
                                Text.verbatim(day + " " + hour.toLocalTime()),
                                hour.toLocalTime().toString(),
                                hour.toInstant(),
                                hour.plusHours(1).toInstant());
                    }
                    case SHIFT -> {
                        Shifts.Shift shift = shifts.at(at.toInstant(), at.getZone());
                        LocalDate begun = LocalDate.ofInstant(shift.from(), at.getZone());
                        yield new Slot(
                                Text.of("{0} {1}", "{0} {1}", begun, shift.name()),
                                tick(begun),
                                shift.from(),
                                shift.to());
                    }
                    case DAY -> days(Text.verbatim(day.toString()), day, 1, at.getZone());
                    case WEEK -> {
                        LocalDate monday = day.with(DayOfWeek.MONDAY);
                        yield days(Text.of("Week of {0}", "{0} 起的一周", monday), monday, 7, at.getZone());
                    }
                };
        return new Slot(whole.name(), whole.tick(), at.toInstant(), whole.to().isAfter(end) ? end : whole.to());
    }

    private static Slot days(Text name, LocalDate first, int count, ZoneId zone) {
        return new Slot(
                name,
                tick(first),
                first.atStartOfDay(zone).toInstant(),
                first.plusDays(count).atStartOfDay(zone).toInstant());
    }

    private static String tick(LocalDate day) {
        return DateTimeFormatter.ofPattern("MM-dd", Locale.ROOT).format(day);
    }
}
