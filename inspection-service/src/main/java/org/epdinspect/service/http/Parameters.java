package org.epdinspect.service.http;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.json.JsonErrors;
import org.epdinspect.service.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads query and form parameters. An empty one counts as absent, as forms send it. */
public final class Parameters {
    private Parameters() {}

    public static <E extends Enum<E>> @Nullable E choice(String name, @Nullable String value, Class<E> type) {
        if (value == null || value.isBlank()) {
            return null;
        }
        return Arrays.stream(type.getEnumConstants())
                .filter(constant ->
                        Json.name(constant).equalsIgnoreCase(value.strip().replace('_', '-')))
                .findFirst()
                .orElseThrow(
                        () -> new BadInput("\"{0}\" must be {1}.", "“{0}”必须是{1}。", name, JsonErrors.expected(type)));
    }

    public static TestPattern pattern(String name) {
        return TestPattern.named(name)
                .orElseThrow(() -> Refusal.notFound("There is no pattern {0}.", "画面 {0} 不存在。", name));
    }

    /** A time, or the start of a day in the server's zone. */
    public static @Nullable Instant from(@Nullable String value) {
        return time("from", value, 0);
    }

    /** A time, or the end of a day in the server's zone. */
    public static @Nullable Instant to(@Nullable String value) {
        return time("to", value, 1);
    }

    private static @Nullable Instant time(String name, @Nullable String value, int daysLater) {
        if (value == null || value.isBlank()) {
            return null;
        }
        try {
            // An offset's plus sign arrives as a space unless the caller encoded it.
            return value.contains("T")
                    ? OffsetDateTime.parse(value.strip().replace(' ', '+')).toInstant()
                    : LocalDate.parse(value.strip())
                            .plusDays(daysLater)
                            .atStartOfDay(ZoneId.systemDefault())
                            .toInstant();
        } catch (DateTimeParseException e) {
            throw new BadInput(
                    "\"{0}\" must be a date such as 2026-03-01, or {1}.",
                    "“{0}”必须是形如 2026-03-01 的日期，或{1}。", name, JsonErrors.expected(Instant.class));
        }
    }
}
