package org.epdinspect.service.quality;

import java.time.Instant;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.epdinspect.rules.Internal;
import org.epdinspect.service.http.Parameters;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Which attempts are meant, by when and where they were made, as a request gives it. Each part matches exactly, and an empty one is absent. */
@Internal
public record Scope(
        @RestQuery @Parameter(description = "A date in the server's zone, or a time") @Nullable
        String from,

        @RestQuery @Parameter(description = "A date, which is included, or a time, which is not") @Nullable
        String to,

        @RestQuery @Nullable String model,

        @RestQuery @Parameter(description = "Of the model's profile") @Nullable
        String revision,

        @RestQuery @Nullable String supplier,
        @RestQuery @Nullable String lotId,
        @RestQuery @Nullable String station,
        @RestQuery @Nullable String nest,
        @RestQuery @Nullable String operator,
        @RestQuery @Nullable String calibrationId,

        @RestQuery @Parameter(description = "true or false") @Nullable
        String simulated) {
    public static final Scope ALL = of(Map.of());

    /** From the names and values of a query. */
    public static Scope of(Map<String, String> query) {
        return new Scope(
                query.get("from"),
                query.get("to"),
                query.get("model"),
                query.get("revision"),
                query.get("supplier"),
                query.get("lotId"),
                query.get("station"),
                query.get("nest"),
                query.get("operator"),
                query.get("calibrationId"),
                query.get("simulated"));
    }

    long fromMillis() {
        Instant start = Parameters.from(from);
        return start == null ? Long.MIN_VALUE : Values.millis(start);
    }

    long toMillis() {
        Instant end = Parameters.to(to);
        return end == null ? Long.MAX_VALUE : Values.millis(end);
    }

    Predicate<Fact.Source> test(Suppliers suppliers) {
        Boolean wanted = Values.flag("simulated", simulated);
        return source -> (wanted == null || wanted == source.simulated())
                && Values.matches(model, source.model())
                && Values.matches(revision, Integer.toString(source.revision()))
                && Values.matches(lotId, source.lotId())
                && Values.matches(station, source.station())
                && Values.matches(nest, source.nest())
                && Values.matches(operator, source.operator())
                && Values.matches(calibrationId, source.calibration())
                && (Values.isAbsent(supplier) || Values.matches(supplier, suppliers.of(source.lotId())));
    }
}
