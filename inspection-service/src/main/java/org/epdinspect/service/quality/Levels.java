package org.epdinspect.service.quality;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.epdinspect.reports.document.CalibrationName;
import org.epdinspect.reports.statistics.ClauseCount;
import org.epdinspect.reports.statistics.Level;
import org.epdinspect.reports.statistics.Level.Factor;
import org.epdinspect.rules.text.Text;

/** Names the nest, supplier and so on of each source, and the clauses of each result. Each is made once for one answer. */
final class Levels {
    private record Key(Factor factor, String within, String value) {}

    private final Suppliers suppliers;
    private final ZoneId zone;
    private final Map<Key, Level> known = new HashMap<>();
    private final Map<Fact.Source, List<Level>> bySource = new HashMap<>();
    private final Map<Level, ClauseCount> clauses = new HashMap<>();

    Levels(Suppliers suppliers, ZoneId zone) {
        this.suppliers = suppliers;
        this.zone = zone;
    }

    List<Level> of(Fact.Source source) {
        return bySource.computeIfAbsent(source, this::make);
    }

    /** Where models give one clause different classes, the worst is kept. */
    List<Level> of(Fact.Result result) {
        return result.clauses().stream()
                .map(clause -> {
                    Level level = known.computeIfAbsent(
                            new Key(
                                    Factor.CLAUSE,
                                    clause.clause(),
                                    clause.topic().en()),
                            key -> new Level(Factor.CLAUSE, clause.name(), Map.of("clause", clause.key())));
                    clauses.merge(
                            level,
                            clause,
                            (one, other) -> one.severity().compareTo(other.severity()) <= 0 ? one : other);
                    return level;
                })
                .distinct()
                .toList();
    }

    ClauseCount counted(Level level, int units) {
        ClauseCount clause = Objects.requireNonNull(clauses.get(level));
        return new ClauseCount(clause.clause(), clause.severity(), clause.topic(), units);
    }

    private List<Level> make(Fact.Source source) {
        return Stream.of(
                        new Key(Factor.NEST, source.station(), source.nest()),
                        new Key(Factor.STATION, "", source.station()),
                        new Key(Factor.SUPPLIER, "", suppliers.of(source.lotId())),
                        new Key(Factor.MODEL, "", source.model()),
                        new Key(Factor.OPERATOR, "", source.operator()),
                        new Key(Factor.LOT, "", source.lotId()),
                        new Key(Factor.CALIBRATION, "", Objects.toString(source.calibration(), "")),
                        new Key(Factor.REVISION, source.model(), Integer.toString(source.revision())))
                .filter(key -> !key.value().isEmpty())
                .map(key -> known.computeIfAbsent(key, this::level))
                .toList();
    }

    private Level level(Key key) {
        String value = key.value();
        String name = key.factor() == Factor.CALIBRATION
                ? CalibrationName.of(value, zone)
                : key.within().isEmpty() ? value : key.within() + " / " + value;
        return new Level(
                key.factor(),
                Text.verbatim(name),
                switch (key.factor()) {
                    case CLAUSE -> Map.of("clause", value);
                    case NEST -> Map.of("station", key.within(), "nest", value);
                    case STATION -> Map.of("station", value);
                    case SUPPLIER -> Map.of("supplier", value);
                    case MODEL -> Map.of("model", value);
                    case OPERATOR -> Map.of("operator", value);
                    case LOT -> Map.of("lotId", value);
                    case CALIBRATION -> Map.of("calibrationId", value);
                    case REVISION -> Map.of("model", key.within(), "revision", value);
                });
    }
}
