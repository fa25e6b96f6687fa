package org.epdinspect.reports.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epdinspect.reports.statistics.Level.Factor;
import org.epdinspect.rules.text.Text;
import org.junit.jupiter.api.Test;

/** A line of four nests, two suppliers and three clauses, which makes 400 units a day and usually loses 2 % of them. */
class FallsTest {
    private static final int DAYS = 14;
    private static final int YESTERDAY = DAYS - 2;
    private static final double USUAL = 0.02;
    private static final List<String> CLAUSES = List.of("spots", "lines", "ghosting");

    private record Unit(int day, int nest, String supplier) {}

    private final Random random = new Random(13);

    @Test
    void aSteadyLineFallsInNoMoreThanOnePeriodOfAHundred() {
        long alarms = IntStream.range(0, 500)
                .filter(i -> !find(unit -> 0, unit -> "old").isEmpty())
                .count();

        assertThat(alarms).isLessThanOrEqualTo(5);
    }

    @Test
    void oneNestThatWentBadIsNamedWithItsClauseAndItsDay() {
        for (int i = 0; i < 50; i++) {
            List<Fall> falls = find(unit -> unit.day() == YESTERDAY && unit.nest() == 3 ? 0.4 : 0, unit -> "old");

            assertThat(falls.get(0).covers(YESTERDAY)).isTrue();
            assertThat(names(falls.get(0))).containsExactly("NEST 3", "CLAUSE spots");
        }
    }

    @Test
    void aSupplierIsNamedAndNoNest() {
        List<Fall> falls = find(unit -> unit.day() >= 10 && unit.supplier().equals("B") ? 0.1 : 0, unit -> "old");

        assertThat(falls).singleElement().satisfies(fall -> {
            assertThat(List.of(fall.firstSlot(), fall.lastSlot())).containsExactly(10, DAYS - 1);
            assertThat(names(fall)).containsExactly("SUPPLIER B", "CLAUSE spots");
        });
    }

    @Test
    void aFallOnAllUnitsAlikeBlamesNoNestOrSupplier() {
        long blamed = IntStream.range(0, 200)
                .mapToObj(i -> find(unit -> unit.day() == YESTERDAY ? 0.12 : 0, unit -> "old"))
                .filter(falls -> !names(falls.get(0)).equals(List.of("CLAUSE spots")))
                .count();

        assertThat(blamed).isLessThanOrEqualTo(2);
    }

    @Test
    void aNewCalibrationIsNamedBesideItsNest() {
        Predicate<Unit> bad = unit -> unit.day() >= YESTERDAY && unit.nest() == 2;

        assertThat(names(find(unit -> bad.test(unit) ? 0.3 : 0, unit -> bad.test(unit) ? "new" : "old")
                        .get(0)))
                .containsExactly("NEST 2", "CALIBRATION new2", "CLAUSE spots");
    }

    @Test
    void newCalibrationsOnEveryNestAreNamedTogether() {
        assertThat(names(
                        find(unit -> unit.day() >= YESTERDAY ? 0.1 : 0, unit -> unit.day() >= YESTERDAY ? "new" : "old")
                                .get(0)))
                .containsExactly("CALIBRATION new1 new2 new3 new4", "CLAUSE spots");
    }

    @Test
    void anEarlierAndWorseFallDoesNotHideTheLatest() {
        List<Fall> falls = find(unit -> unit.day() == 2 ? 0.6 : unit.day() == YESTERDAY ? 0.08 : 0, unit -> "old");

        assertThat(falls).map(Fall::firstSlot).containsExactly(YESTERDAY, 2);
    }

    @Test
    void aRiseIsNoFallAndNeitherIsALossWithNothingBeforeIt() {
        assertThat(find(unit -> unit.day() < 5 ? 0.2 : 0, unit -> "old")).isEmpty();
        assertThat(Falls.find(List.of(new Falls.Group(0, List.of(), List.of(), new Loss(50, 50))), 1))
                .isEmpty();
        assertThat(Falls.find(List.of(), 3)).isEmpty();
    }

    /** The extra losses are spots. */
    private List<Fall> find(ToDoubleFunction<Unit> extra, Function<Unit, String> calibration) {
        List<Falls.Group> groups = new ArrayList<>();
        for (int day = -1; day < DAYS; day++) {
            for (int cell = 0; cell < 8; cell++) {
                Unit unit = new Unit(day, cell / 2 + 1, cell % 2 == 0 ? "A" : "B");
                List<Level> levels = List.of(
                        level(Factor.NEST, unit.nest()),
                        level(Factor.STATION, "line"),
                        level(Factor.SUPPLIER, unit.supplier()),
                        level(Factor.LOT, day + unit.supplier() + unit.nest() % 2),
                        level(Factor.CALIBRATION, calibration.apply(unit) + unit.nest()));
                int passed = 0;
                for (int i = 0; i < 50; i++) {
                    double draw = random.nextDouble();
                    if (draw < USUAL + extra.applyAsDouble(unit)) {
                        String clause = CLAUSES.get(draw < USUAL ? random.nextInt(3) : 0);
                        groups.add(new Falls.Group(day, levels, List.of(level(Factor.CLAUSE, clause)), new Loss(1, 1)));
                    } else {
                        passed++;
                    }
                }
                groups.add(new Falls.Group(day, levels, List.of(), new Loss(passed, 0)));
            }
        }
        return Falls.find(groups, DAYS);
    }

    private static Level level(Factor factor, Object name) {
        return new Level(factor, Text.verbatim(name.toString()), Map.of());
    }

    private static List<String> names(Fall fall) {
        return fall.suspects().stream()
                .map(one -> one.factor() + " "
                        + one.levels().stream().map(level -> level.name().en()).collect(Collectors.joining(" ")))
                .toList();
    }
}
