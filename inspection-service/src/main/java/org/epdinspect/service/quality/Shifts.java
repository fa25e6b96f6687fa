package org.epdinspect.service.quality;

import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.settings.Settings;

/** The {@code shifts} section. Each shift lasts until the next one starts, by the server's clock. */
@Internal
public final class Shifts {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("H:mm", Locale.ROOT);
    private static final List<Start> STANDARD = List.of(
            new Start(new Text("Day shift", "白班"), LocalTime.of(8, 0)),
            new Start(new Text("Night shift", "夜班"), LocalTime.of(20, 0)));

    /** One shift on one day. */
    public record Shift(Text name, Instant from, Instant to) {}

    record Entry(String name, String starts) {}

    private record Start(Text name, LocalTime time) {}

    private final List<Start> starts;

    private Shifts(List<Start> starts) {
        this.starts = starts;
    }

    public static Shifts from(Settings settings) {
        List<Entry> entries = settings.list("shifts", Entry.class);
        Map<LocalTime, Start> starts = new TreeMap<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            try {
                LocalTime time = timeOf(entry.starts());
                if (starts.put(
                                time,
                                new Start(
                                        Text.verbatim(Fields.name(new Text("shift name", "班次名称"), entry.name())), time))
                        != null) {
                    throw new BadInput("Two shifts start at {0}.", "有两个班次都从 {0} 开始。", time);
                }
            } catch (BadInput e) {
                throw settings.refusal("shifts[" + i + "]", e.text());
            }
        }
        return new Shifts(starts.isEmpty() ? STANDARD : List.copyOf(starts.values()));
    }

    /** The shift that is under way at this time. */
    public Shift at(Instant time, ZoneId zone) {
        LocalDate today = LocalDate.ofInstant(time, zone);
        Text name = starts.get(0).name();
        Instant from = Instant.MIN;
        for (LocalDate day = today.minusDays(1); ; day = day.plusDays(1)) {
            for (Start start : starts) {
                Instant next = day.atTime(start.time()).atZone(zone).toInstant();
                if (next.isAfter(time)) {
                    return new Shift(name, from, next);
                }
                name = start.name();
                from = next;
            }
        }
    }

    private static LocalTime timeOf(String text) {
        try {
            return LocalTime.parse(
                    Normalizer.normalize(text, Normalizer.Form.NFKC).strip(), TIME);
        } catch (DateTimeParseException e) {
            throw new BadInput(
                    "A shift starts at a time of day such as 08:00, not \"{0}\".", "班次的开始时间应形如 08:00，而不是“{0}”。", text);
        }
    }
}
