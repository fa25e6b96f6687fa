package org.epdinspect.service.quality;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.epdinspect.reports.chart.FlawMap;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.http.Parameters;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Which attempts are meant, by what they found, as a request gives it. An empty part is absent. */
@Internal
public record Traits(
        @RestQuery @Parameter(description = "Any part of it") @Nullable
        String serial,

        @RestQuery @Parameter(description = "After reviews; one, or several such as FAIL,REVIEW") @Nullable
        String verdict,

        @RestQuery
        @Parameter(description = "A clause that failed or is in doubt, alone or with its topic: 12.6.1/2 Spots")
        @Nullable
        String clause,

        @RestQuery @Parameter(description = "The code of a station error") @Nullable
        String error,

        @RestQuery
        @Parameter(description = "true for each unit's first verdict alone, by which the figures count")
        @Nullable
        String first,

        @RestQuery @Parameter(description = "A quantity of the trends, such as white.l, that lies in `range`") @Nullable
        String reading,

        @RestQuery @Parameter(description = "From and below: 62,62.5") @Nullable
        String range,

        @RestQuery @Parameter(description = "A flaw lies between these corners, in mm: 8,30,10,32") @Nullable
        String area) {
    public static final Traits ANY = of(Map.of());

    /** From the names and values of a query. */
    public static Traits of(Map<String, String> query) {
        return new Traits(
                query.get("serial"),
                query.get("verdict"),
                query.get("clause"),
                query.get("error"),
                query.get("first"),
                query.get("reading"),
                query.get("range"),
                query.get("area"));
    }

    /** The part of the module that {@code area} names. */
    public Optional<Box> box() {
        if (Values.isAbsent(area)) {
            return Optional.empty();
        }
        double[] corners = Values.numbers("area", area, "8,30,10,32");
        return Optional.of(new Box(
                Math.min(corners[0], corners[2]),
                Math.min(corners[1], corners[3]),
                Math.abs(corners[2] - corners[0]),
                Math.abs(corners[3] - corners[1])));
    }

    Predicate<Fact.Result> resultTest() {
        Set<Verdict> wanted = EnumSet.noneOf(Verdict.class);
        Stream.of(Values.text(verdict).split(",", -1))
                .map(one -> Parameters.choice("verdict", one, Verdict.class))
                .filter(Objects::nonNull)
                .forEach(wanted::add);
        Boolean onlyFirst = Values.flag("first", first);
        return result -> (wanted.isEmpty() || wanted.contains(result.verdict()))
                && (onlyFirst == null || onlyFirst == (result.unit() != null))
                && Values.matches(error, result.error())
                && (Values.isAbsent(clause)
                        || result.clauses().stream()
                                .anyMatch(one ->
                                        Values.matches(clause, one.clause()) || Values.matches(clause, one.key())));
    }

    Predicate<FactBlock.Row> rowTest() {
        Predicate<FactBlock.Row> test = row -> true;
        if (!Values.isAbsent(serial)) {
            byte[] part = Values.text(serial).getBytes(UTF_8);
            test = test.and(row -> row.serialContains(part));
        }
        if (!Values.isAbsent(reading) || !Values.isAbsent(range)) {
            int quantity = quantityIndex();
            double[] bounds = Values.numbers("range", range, "62,62.5");
            test = test.and(
                    row -> row.reading(quantity) >= (float) bounds[0] && row.reading(quantity) < (float) bounds[1]);
        }
        Optional<Box> box = box();
        return box.isEmpty() ? test : test.and(row -> hasFlawIn(row, box.get()));
    }

    private int quantityIndex() {
        int index = Fact.READING_IDS.indexOf(Values.text(reading));
        if (index < 0) {
            throw new BadInput(
                    "\"reading\" must be one of: {0}.", "“reading”必须是以下之一：{0}。", String.join(", ", Fact.READING_IDS));
        }
        return index;
    }

    private static boolean hasFlawIn(FactBlock.Row row, Box box) {
        for (int i = 0; i < row.flawCount(); i++) {
            FlawMap.Mark flaw = row.flaw(i);
            if (box.contains(flaw.xMm(), flaw.yMm())) {
                return true;
            }
        }
        return false;
    }
}
