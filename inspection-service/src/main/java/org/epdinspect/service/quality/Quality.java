package org.epdinspect.service.quality;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.epdinspect.rules.Internal;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Database;
import org.jspecify.annotations.Nullable;

/** Works out the figures across lots. Simulated results are counted only where they are asked for, or there are no real ones. */
@Internal
@Singleton
public final class Quality {
    /** So that a fall on a period's first day has something to be compared with. */
    private static final Duration LOOK_BACK = Duration.ofDays(14);

    private record Place(String station, String nest) {}

    private static final class Work {
        Tally tally = Tally.NONE;
        long busySeconds;
        long lastMillis;
    }

    private final Facts facts;
    private final Database database;
    private final Models models;
    private final Shifts shifts;
    private final StationSettings station;
    private final Clock clock;

    public Quality(
            Facts facts, Database database, Models models, Settings settings, StationSettings station, Clock clock) {
        this.facts = facts;
        this.database = database;
        this.models = models;
        this.shifts = Shifts.from(settings);
        this.station = station;
        this.clock = clock;
    }

    public QualityFigures figures(Scope scope, Period.@Nullable Step step) {
        Period period = Period.of(scope, step, shifts, clock);
        Suppliers suppliers = new Suppliers(database);
        Predicate<Fact.Source> inScope = scope.test(suppliers);
        Boolean asked = Values.flag("simulated", scope.simulated());
        Census real = census(period, inScope.and(source -> !source.simulated()), suppliers);
        if (real.isEmpty() && !Boolean.FALSE.equals(asked)) {
            Census simulated = census(period, inScope.and(Fact.Source::simulated), suppliers);
            if (!simulated.isEmpty()) {
                return simulated.figures(true, facts.isComplete(), models.profiles());
            }
        }
        return real.figures(false, facts.isComplete(), models.profiles());
    }

    /** {@code ownNests} are listed even if they have done nothing. */
    public ShiftFigures shift(List<String> ownNests) {
        Instant now = clock.instant();
        Shifts.Shift shift = shifts.at(now, clock.getZone());
        Map<Place, Work> real = work(shift, false);
        Map<Place, Work> places = real.isEmpty() ? work(shift, true) : real;
        boolean simulated = real.isEmpty() && !places.isEmpty();
        ownNests.forEach(nest -> places.putIfAbsent(new Place(station.name(), nest), new Work()));
        long elapsed = Math.max(1, Duration.between(shift.from(), now).toSeconds());
        List<ShiftFigures.Nest> nests = new ArrayList<>();
        places.forEach((place, work) -> {
            long idle = Math.max(0, elapsed - work.busySeconds);
            nests.add(new ShiftFigures.Nest(
                    place.station(),
                    place.nest(),
                    work.tally,
                    Duration.ofSeconds(idle),
                    (double) idle / elapsed,
                    work.lastMillis == 0 ? null : Instant.ofEpochMilli(work.lastMillis)));
        });
        nests.sort(Comparator.comparing(ShiftFigures.Nest::station)
                .thenComparing(nest -> nest.nest().length())
                .thenComparing(ShiftFigures.Nest::nest));
        return new ShiftFigures(
                shift,
                now,
                simulated,
                nests.stream().map(ShiftFigures.Nest::tally).reduce(Tally.NONE, Tally::plus),
                nests);
    }

    private Census census(Period period, Predicate<Fact.Source> sources, Suppliers suppliers) {
        Sieve sieve = new Sieve(
                period.from().minus(LOOK_BACK).toEpochMilli(),
                period.to().toEpochMilli(),
                sources,
                result -> true,
                row -> true);
        Census census = new Census(period, new Levels(suppliers, clock.getZone()));
        facts.between(sieve.fromMillis, sieve.toMillis).forEach(block -> census.add(block, sieve));
        return census;
    }

    private Map<Place, Work> work(Shifts.Shift shift, boolean simulated) {
        long start = shift.from().toEpochMilli();
        Sieve sieve = new Sieve(
                start - Duration.ofDays(1).toMillis(),
                shift.to().toEpochMilli(),
                source -> source.simulated() == simulated,
                result -> true,
                row -> true);
        Map<Place, Work> places = new HashMap<>();
        for (FactBlock block : facts.between(sieve.fromMillis, sieve.toMillis)) {
            sieve.sift(block, row -> {
                Work work = places.computeIfAbsent(
                        new Place(row.source().station(), row.source().nest()), place -> new Work());
                if (row.startMillis() >= start) {
                    work.tally = work.tally.plus(Tally.of(row.result(), 1));
                    work.busySeconds += row.cycleSeconds();
                    work.lastMillis = Math.max(work.lastMillis, row.startMillis() + 1000L * row.cycleSeconds());
                }
            });
        }
        return places;
    }
}
