package org.epdinspect.service.quality;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.epdinspect.reports.chart.FlawMap;
import org.epdinspect.reports.statistics.ClauseCount;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Reading;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Ruling;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.storage.Database;
import org.jspecify.annotations.Nullable;

/** Makes facts from the records. A unit's standing is read from its row, and never worked out here. */
final class FactReader {
    /** How many attempts' evidence is in memory at once. */
    private static final int BATCH = 256;

    record Stored(
            long seq,
            UUID id,
            String lotId,
            String serial,
            String model,
            int revision,
            String station,
            String nest,
            String operator,
            boolean simulated,
            Instant startedAt,
            @Nullable Instant finishedAt,
            Verdict verdict,
            @Nullable String errorCode,
            String evidence,
            @Nullable UUID firstId,
            @Nullable Instant firstAt,
            @Nullable Verdict firstVerdict,
            @Nullable Verdict unitVerdict) {
        /** Release 1.0.0 noted only when the first attempt started. */
        boolean isFirst() {
            return firstId == null ? startedAt.equals(firstAt) && verdict == firstVerdict : id.equals(firstId);
        }
    }

    private final Database database;
    private final Inspections inspections;

    FactReader(Database database, Inspections inspections) {
        this.database = database;
        this.inspections = inspections;
    }

    /** The number of the block that the newest inspection belongs to. */
    long lastBlock() {
        return FactBlock.numberOf(
                database.read(session -> session.createSelectionQuery("select max(seq) from InspectionRow", Long.class)
                                .uniqueResultOptional())
                        .orElse(0L));
    }

    FactBlock block(long number) {
        List<Fact> facts = new ArrayList<>();
        for (long from = number * FactBlock.SIZE; from < (number + 1) * FactBlock.SIZE; from += BATCH) {
            facts.addAll(facts(LongStream.range(from, from + BATCH).boxed().toList()));
        }
        return FactBlock.of(number, facts);
    }

    /** Every attempt on the serials of these inspections, since each of them can change which one counts. */
    List<Long> keysAround(List<UUID> ids) {
        return database.read(session -> session.createSelectionQuery(
                        "select other.seq from InspectionRow one join InspectionRow other on other.serial = one.serial where one.id in ?1",
                        Long.class)
                .setParameterList(1, ids)
                .getResultList());
    }

    List<Long> keysOf(String lotId) {
        return database.read(
                session -> session.createSelectionQuery("select seq from InspectionRow where lotId = ?1", Long.class)
                        .setParameter(1, lotId)
                        .getResultList());
    }

    /** Of those that are finished, in the order of their keys. */
    List<Fact> facts(List<Long> keys) {
        List<Fact> facts = new ArrayList<>();
        for (int from = 0; from < keys.size(); from += BATCH) {
            List<Long> some = keys.subList(from, Math.min(keys.size(), from + BATCH));
            Set<Long> reviewed = Set.copyOf(database.read(session -> session.createSelectionQuery(
                            "select inspectionSeq from ReviewRow where inspectionSeq in ?1", Long.class)
                    .setParameterList(1, some)
                    .getResultList()));
            // Left joins keep the database from beginning with another table than the inspections.
            database.read(session -> session.createSelectionQuery("""
                    select i.seq, i.id, i.lotId, i.serial, i.model, i.profileRevision, i.station, i.nest, i.operator, i.simulated,
                        i.startedAt, i.finishedAt, i.finalVerdict, i.errorCode, e.content,
                        u.firstId, u.firstAt, u.firstVerdict, u.verdict
                    from InspectionRow i
                        left join EvidenceRow e on e.inspectionSeq = i.seq
                        left join UnitRow u on u.serial = i.serial and u.lotId = i.lotId
                    where i.seq in ?1 and i.verdict is not null order by i.seq""", Stored.class)
                            .setParameterList(1, some)
                            .getResultList())
                    .forEach(stored -> facts.add(fact(stored, reviewed.contains(stored.seq()))));
        }
        return facts;
    }

    private Fact fact(Stored stored, boolean reviewed) {
        Evidence evidence = Json.read(stored.evidence(), Evidence.class);
        Ruling ruling = reviewed
                ? inspections.get(stored.id()).ruling()
                : new Ruling(evidence.measurements(), evidence.judgement(), null);
        Judgement judgement = ruling.judgement();
        Instant finished = Objects.requireNonNullElse(stored.finishedAt(), stored.startedAt());
        return new Fact(
                stored.seq(),
                stored.startedAt().toEpochMilli(),
                // The next start of the server finishes a cycle that a crash cut short.
                "interrupted".equals(stored.errorCode())
                        ? 0
                        : (int) Duration.between(stored.startedAt(), finished)
                                .plusMillis(500)
                                .toSeconds(),
                stored.serial(),
                new Fact.Source(
                        stored.lotId(),
                        stored.model(),
                        stored.revision(),
                        stored.station(),
                        stored.nest(),
                        stored.operator(),
                        evidence.calibrationId(),
                        stored.simulated()),
                new Fact.Result(
                        stored.verdict(),
                        stored.errorCode(),
                        clauses(stored.verdict(), ruling),
                        stored.isFirst()
                                ? new Fact.Unit(
                                        stored.firstVerdict() == Verdict.PASS, stored.unitVerdict() == Verdict.PASS)
                                : null),
                readings(judgement),
                flaws(ruling.measurements().flaws(), judgement.flawOutcomes()));
    }

    private static List<ClauseCount> clauses(Verdict verdict, Ruling ruling) {
        if (verdict == Verdict.PASS || verdict == Verdict.ERROR) {
            return List.of();
        }
        List<ClauseCount> clauses = ClauseCount.behind(ruling.judgement());
        return clauses.isEmpty()
                ? List.of(ClauseCount.byDecision(
                        ruling.defects().stream().min(Comparator.naturalOrder()).orElse(Severity.MI)))
                : clauses;
    }

    private static List<Float> readings(Judgement judgement) {
        Float[] values = new Float[Fact.READING_IDS.size()];
        Arrays.fill(values, Float.NaN);
        for (Reading reading : judgement.readings()) {
            int index = Fact.READING_IDS.indexOf(reading.id());
            if (index >= 0) {
                values[index] = (float) reading.value();
            }
        }
        return List.of(values);
    }

    /** What lies on the protective film is no flaw of the module. */
    private static List<FlawMap.Mark> flaws(List<Flaw> flaws, List<Outcome> outcomes) {
        return IntStream.range(0, Math.min(flaws.size(), outcomes.size()))
                .filter(i -> !flaws.get(i).onSurface())
                .mapToObj(i -> new FlawMap.Mark(flaws.get(i).xMm(), flaws.get(i).yMm(), outcomes.get(i)))
                .toList();
    }
}
