package org.epdinspect.service.page;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Expression;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.RawString;
import io.quarkus.qute.ResultMapper;
import io.quarkus.qute.TemplateNode.Origin;
import io.quarkus.qute.ValueResolver;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.epdinspect.reports.document.CalibrationName;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.http.Addresses;
import org.epdinspect.service.json.Json;
import org.jspecify.annotations.Nullable;

/** How values print in a template. Everything but {@code .raw} is escaped. */
final class Formats implements ResultMapper {
    private static final String ABSENT = "–";
    private static final HtmlEscaper ESCAPER = new HtmlEscaper(List.of());
    private static final int BEFORE_BUILT_IN = 10;

    private final Language language;
    private final ZoneId zone;

    Formats(Language language, ZoneId zone) {
        this.language = language;
        this.zone = zone;
    }

    @Override
    public boolean appliesTo(Origin origin, Object result) {
        return !(result instanceof RawString);
    }

    @Override
    public String map(Object result, Expression expression) {
        return ESCAPER.map(show(result), expression);
    }

    List<ValueResolver> resolvers() {
        return List.of(
                ValueResolver.builder()
                        .priority(BEFORE_BUILT_IN)
                        .appliesTo(context -> context.getName().equals("t")
                                && context.getParams().size() >= 2)
                        .resolveAsync(context -> CompletedStage.of(translate(arguments(context))))
                        .build(),
                format("fixed", Number.class, (number, with) -> fixed(number.doubleValue(), (int) with.get(0))),
                format(
                        "exact",
                        Double.class,
                        (number, with) ->
                                BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()),
                format("percent", Number.class, (share, with) -> percent(share.doubleValue())),
                format("grouped", Number.class, (count, with) -> String.format(Locale.ROOT, "%,d", count.longValue())),
                format("date", Instant.class, (at, with) -> time(at, "yyyy-MM-dd")),
                format("minute", Instant.class, (at, with) -> time(at, "yyyy-MM-dd HH:mm")),
                format("time", Instant.class, (at, with) -> time(at, "HH:mm:ss")),
                format("hhmm", Instant.class, (at, with) -> time(at, "HH:mm")),
                format("span", Duration.class, (span, with) -> span(span)),
                format("calibration", String.class, (id, with) -> CalibrationName.of(id, zone)),
                format("url", String.class, (text, with) -> Addresses.encode(text)),
                format("key", Enum.class, (constant, with) -> Json.name(constant)),
                format("reversed", List.class, (list, with) -> reversed(list)),
                format("cap", Text.class, (text, with) -> capitalised(text.in(language))));
    }

    /** One decimal, and never 100 % or 0 % for a share that is not. */
    static String percent(double share) {
        double shown = share > 0 && share < 1 ? Math.min(Math.max(100 * share, 0.1), 99.9) : 100 * share;
        return fixed(shown, 1) + "%";
    }

    private static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : ABSENT;
    }

    private static Text span(Duration span) {
        return span.toHours() == 0
                ? Text.of("{0} min", "{0} 分钟", span.toMinutes())
                : Text.of("{0} h {1} min", "{0} 小时 {1} 分钟", span.toHours(), span.toMinutesPart());
    }

    private static List<?> reversed(List<?> list) {
        List<?> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }

    private static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    private String translate(List<Object> arguments) {
        Object[] values = arguments.stream().skip(2).map(this::show).toArray();
        return Text.of((String) arguments.get(0), (String) arguments.get(1), values)
                .in(language);
    }

    private String show(@Nullable Object value) {
        if (value instanceof Text text) {
            return text.in(language);
        }
        if (value instanceof Instant at) {
            return time(at, "yyyy-MM-dd HH:mm:ss");
        }
        if (value instanceof Double number) {
            return Text.number(number);
        }
        return value == null ? ABSENT : value.toString();
    }

    private String time(Instant at, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(at.atZone(zone));
    }

    /** An absent value prints as a dash. */
    private static <T> ValueResolver format(String name, Class<T> type, BiFunction<T, List<Object>, Object> format) {
        return ValueResolver.builder()
                .priority(BEFORE_BUILT_IN)
                .appliesTo(context -> context.getName().equals(name)
                        && (context.getBase() == null || type.isInstance(context.getBase())))
                .resolveSync(context -> context.getBase() == null
                        ? ABSENT
                        : format.apply(type.cast(context.getBase()), arguments(context)))
                .build();
    }

    /** No resolver here is asynchronous, so every argument is ready. */
    private static List<Object> arguments(EvalContext context) {
        return context.getParams().stream()
                .map(parameter ->
                        context.evaluate(parameter).toCompletableFuture().join())
                .toList();
    }
}
