package org.epdinspect.service.quality;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.statistics.Loss;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Start;
import org.epdinspect.service.lot.Counts;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QualityTest {
    private static final List<Capture> OUTCOMES = List.of(
            Captures.PASS,
            Captures.PASS,
            Captures.PASS,
            Captures.MINOR,
            Captures.MAJOR,
            Captures.REVIEW,
            Captures.ERROR);

    @TempDir
    Path data;

    private Records records;
    private Facts facts;
    private Quality quality;
    private UnitSearch search;

    @BeforeEach
    void open() {
        records = new Records(data);
        restart();
        records.lots.open(new NewLot("A", Captures.MODEL, 500, "North", Coverage.FULL, null), "test");
        records.lots.open(new NewLot("B", Captures.MODEL, 500, "South", Coverage.FULL, null), "test");
    }

    @AfterEach
    void close() {
        records.close();
    }

    @Test
    void theFiguresAreTheLotsOwnThroughRetestsDecisionsVoidsAndRestarts() {
        Random random = new Random(13);
        List<UUID> ids = new ArrayList<>();
        for (int step = 0; step < 150; step++) {
            if (ids.isEmpty() || random.nextInt(3) > 0) {
                ids.add(record(
                        random.nextBoolean() ? "A" : "B",
                        "SN" + random.nextInt(15),
                        "1",
                        true,
                        OUTCOMES.get(random.nextInt(OUTCOMES.size()))));
            } else {
                review(ids.get(random.nextInt(ids.size())), random.nextInt(4));
            }
            switch (random.nextInt(10)) {
                case 0 -> facts.keepUp();
                case 1 -> restart();
                default -> {}
            }
            Counts counts = records.lots.get("A").counts();
            Tally total = figures("lotId", "A").total();
            assertThat(List.of(total.units(), total.passedFirst(), total.passedFinally(), total.attempts()))
                    .as("step %d", step)
                    .containsExactly(counts.inspected(), counts.firstPassed(), counts.passed(), counts.attempts());
        }
    }

    @Test
    void everyPointAndBarLeadsToAsManyUnitsAsItShows() {
        for (int i = 0; i < 28; i++) {
            records.clock.advance(Duration.ofHours(3));
            record(
                    i % 2 == 0 ? "A" : "B",
                    "SN" + i % 20,
                    Integer.toString(i % 3),
                    true,
                    OUTCOMES.get(i % OUTCOMES.size()));
        }
        QualityFigures figures = quality.figures(Scope.of(Map.of("from", "2026-03-02T00:00Z")), Period.Step.SHIFT);

        assertThat(figures.clauses())
                .hasSize(3)
                .allSatisfy(clause -> assertThat(total("first", "true", "clause", clause.key()))
                        .isEqualTo(clause.units()));
        assertThat(figures.errors()).containsExactly(Map.entry("empty-nest", 4));
        assertThat(total("error", "empty-nest")).isEqualTo(4);
        assertThat(total("first", "true", "verdict", "FAIL,REVIEW"))
                .isEqualTo(figures.total().lost());
        assertThat(figures.levels())
                .hasSizeGreaterThan(8)
                .allSatisfy((level, loss) -> assertThat(search.find(
                                        Scope.of(level.selection()),
                                        Traits.of(Map.of("first", "true")),
                                        Paging.first(1))
                                .total())
                        .isEqualTo(loss.units()));
        for (int i = 0; i < figures.slots().size(); i++) {
            Period.Slot slot = figures.period().slots().get(i);
            assertThat(total(
                            "first",
                            "true",
                            "from",
                            slot.from().toString(),
                            "to",
                            slot.to().toString()))
                    .isEqualTo(figures.slots().get(i).units());
        }
        assertThat(total("first", "true", "area", "10,20,12,22"))
                .isEqualTo(figures.total().lost());
        assertThat(total("area", "8,20,10,22")).isZero();
        assertThat(total("first", "true", "reading", "white.l", "range", "65,65.5"))
                .isEqualTo(figures.total().units());
        assertThat(total("reading", "white.l", "range", "64.5,65")).isZero();
        assertThat(total("serial", " sn1 ")).isEqualTo(12);
    }

    @Test
    void recordsFromBeforeTheFirstStartAreCountedInTheBackgroundAndPagedAcrossBlocks() {
        for (int i = 0; i < 9; i++) {
            record("A", "SN" + i, "1", true, Captures.PASS);
            int key = (i + 1) * FactBlock.SIZE / 3;
            records.database.change(session -> session.createNativeMutationQuery(
                            "alter table inspection alter column seq restart with " + key)
                    .executeUpdate());
        }
        assertThat(figures().complete()).isFalse();
        record("A", "SN0", "1", true, Captures.MAJOR);

        facts.keepUp();
        restart();

        assertThat(figures().complete()).isTrue();
        assertThat(figures().total()).isEqualTo(new Tally(9, 9, 8, 10, 0));
        List<String> serials = new ArrayList<>();
        String cursor = null;
        do {
            var page = search.find(Scope.ALL, Traits.ANY, Paging.of(cursor, 2)).page();
            page.items().forEach(one -> serials.add(one.summary().serial()));
            cursor = page.next();
        } while (cursor != null);
        assertThat(serials).containsExactly("SN0", "SN8", "SN7", "SN6", "SN5", "SN4", "SN3", "SN2", "SN1", "SN0");
    }

    @Test
    void aSearchByNestGivesWhatTheDatabaseWouldRunningCyclesIncluded() {
        for (int i = 0; i < 8; i++) {
            record("A", "SN" + i, Integer.toString(i % 2 + 1), true, OUTCOMES.get(i % OUTCOMES.size()));
        }
        records.recorder.begin(records.start("A", "RUNNING"));

        for (Verdict verdict : new Verdict[] {null, Verdict.PASS, Verdict.ERROR}) {
            Inspections.Filter filter =
                    new Inspections.Filter(null, null, Captures.MODEL, "line-1", "1", verdict, null, null);
            assertThat(search.search(filter, Paging.first(3)))
                    .isEqualTo(records.inspections.searchWhole(filter, Paging.first(3)));
        }
    }

    @Test
    void simulatedResultsCountOnlyWhereThereAreNoRealOnesOrTheyAreAskedFor() {
        record("A", "SIM", "1", true, Captures.MINOR);
        assertThat(figures().simulated()).isTrue();

        record("B", "REAL", "1", false, Captures.PASS);

        assertThat(figures().simulated()).isFalse();
        assertThat(figures().total()).isEqualTo(new Tally(1, 1, 1, 1, 0));
        assertThat(quality.shift(List.of()).total()).isEqualTo(new Tally(1, 1, 1, 1, 0));
        assertThat(figures("simulated", "true").total()).isEqualTo(new Tally(1, 0, 0, 1, 0));
    }

    @Test
    void aFallOnThePeriodsFirstDayIsComparedWithTheDaysBeforeIt() {
        IntStream.range(0, 40).forEach(i -> record("A", "SN" + i, Integer.toString(i % 2), true, Captures.PASS));
        records.clock.advance(Duration.ofDays(1));
        IntStream.range(0, 40)
                .forEach(i -> record(
                        "A", "LATER" + i, Integer.toString(i % 2), true, i % 2 == 0 ? Captures.PASS : Captures.MAJOR));

        assertThat(figures("from", "2026-03-03T00:00Z").falls()).singleElement().satisfies(fall -> {
            assertThat(fall.before()).isEqualTo(new Loss(40, 0));
            assertThat(fall.suspects())
                    .map(one -> one.levels().get(0).name().en())
                    .containsExactly("line-1 / 1", "Cracks 12.6.2/2");
        });
    }

    @Test
    void aNestIsIdleForTheShiftLessItsCycles() {
        record("A", "SN1", "1", true, Captures.PASS);
        record("A", "SN2", "1", true, Captures.ERROR);
        records.clock.advance(Duration.between(records.clock.instant(), Instant.parse("2026-03-02T08:30:00Z")));

        ShiftFigures shift = quality.shift(List.of("1", "2"));

        assertThat(shift.unitsPerHour()).isEqualTo(2);
        assertThat(shift.nests())
                .map(nest -> nest.nest() + " " + nest.tally().errors() + " " + nest.idle())
                .containsExactly("1 1 PT27M", "2 0 PT30M");
    }

    @Test
    void theExportKeepsTextAsText() {
        record("A", "=1+1", "1", true, Captures.MINOR);
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        search.export(Scope.ALL, Traits.ANY).accept(new Printing(Language.EN, ZoneOffset.UTC, Instant.EPOCH), out);

        assertThat(out.toString(UTF_8).lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("'=1+1,2026-03-02 08:00:30,FAIL,yes,Spots 12.6.1/2,,1,A,")
                .contains(",North,line-1,1,", ",simulated,65,12,29.5,40.5,");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "area|1,2,3|8,30,10,32",
                "range|1,2|white.l",
                "first|maybe|true or false",
                "verdict|FAIL,BAD|verdict",
                "from|yesterday|2026-03-01"
            })
    void aWrongConditionIsRefusedWithAnExample(String name, String value, String hint) {
        assertThatThrownBy(() -> total(name, value))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(hint);
    }

    @Test
    void aLongPeriodTakesLongerStepsAndAnEndlessOneIsRefused() {
        assertThat(quality.figures(Scope.of(Map.of("from", "2025-06-01")), Period.Step.HOUR)
                        .period()
                        .step())
                .isEqualTo(Period.Step.DAY);
        assertThat(figures("to", "+999999999-01-01T00:00Z").period().slots()).hasSize(30);
        assertThatThrownBy(() -> figures("from", "0001-01-01")).hasMessageContaining("400 weeks");
        assertThatThrownBy(() -> figures("from", "2030-01-01")).hasMessageContaining("future");
    }

    private void restart() {
        facts = new Facts(records.database, records.events, records.markers, records.inspections);
        quality =
                new Quality(facts, records.database, records.models, records.settings, records.station, records.clock);
        search = new UnitSearch(facts, records.database, records.inspections);
    }

    /** Each cycle takes 90 s. */
    private UUID record(String lotId, String serial, String nest, boolean simulated, Capture capture) {
        Start usual = records.start(lotId, serial);
        records.recorder.begin(
                new Start(usual.id(), lotId, serial, usual.profile(), nest, usual.operator(), simulated, false));
        records.clock.advance(Duration.ofSeconds(90));
        return records.recorder.finish(usual.id(), capture).summary().id();
    }

    private void review(UUID id, int choice) {
        Inspection inspection = records.inspections.get(id);
        if (choice == 0 && inspection.summary().verdict() != Verdict.ERROR) {
            records.reviews.decide(id, Verdict.PASS, null, Records.QA);
        } else if (choice == 1) {
            records.reviews.voidAttempt(id, Records.QA);
        } else if (choice == 2 && inspection.reviewInForce().isPresent()) {
            records.reviews.takeBack(id, Records.QA);
        } else {
            records.reviews.decide(id, Verdict.FAIL, null, Records.QA);
        }
    }

    private QualityFigures figures(String... namesAndValues) {
        return quality.figures(Scope.of(query(namesAndValues)), null);
    }

    private long total(String... namesAndValues) {
        return search.find(Scope.of(query(namesAndValues)), Traits.of(query(namesAndValues)), Paging.first(1))
                .total();
    }

    private static Map<String, String> query(String... namesAndValues) {
        return IntStream.range(0, namesAndValues.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> namesAndValues[2 * i], i -> namesAndValues[2 * i + 1]));
    }
}
