package org.epdinspect.service.lot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.epdinspect.service.testing.Captures.MODEL;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.epdinspect.rules.profile.Carton;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawsTest {
    private static Records records;
    private static Draws draws;

    @BeforeAll
    static void open(@TempDir Path data) {
        records = new Records(data);
        draws = new Draws(records.database, records.lists, records.models);
    }

    @AfterAll
    static void close() {
        records.close();
    }

    private static Lot open(String lotId, String model, int size) {
        return records.lots.open(NewLot.of(lotId, model, size), "qa");
    }

    @Test
    void serialsAreDrawnInRoundsThatCompleteEachClassAndLeaveTheListAsTheyAreScanned() {
        Lot lot = open("listed", MODEL, 400);
        assertThat(draws.of(lot)).allMatch(pick -> pick.serial() == null);
        records.lists.replace(
                "listed", IntStream.range(1000, 1400).mapToObj(i -> "S" + i).toList(), "qa");
        List<Draws.Pick> picks = draws.of(lot);
        assertThat(picks).extracting(Draws.Pick::serial).hasSize(50).doesNotHaveDuplicates();
        assertThat(picks.subList(0, 32))
                .allMatch(pick -> pick.round() == 1)
                .extracting(Draws.Pick::serial)
                .isSorted();
        assertThat(picks.subList(32, 50)).allMatch(pick -> pick.round() == 2);
        assertThat(new Draws(records.database, records.lists, records.models).of(lot))
                .as("after a restart")
                .isEqualTo(picks);

        records.record("listed", picks.get(3).serial(), Captures.PASS);
        assertThat(draws.left(lot)).hasSize(49).doesNotContain(picks.get(3));
    }

    /** With 39 degrees of freedom, χ² exceeds 72 once in a thousand. */
    @Test
    void everyPlaceInEveryCartonIsAsLikelyAsAnother() {
        Carton carton = Captures.PROFILE.carton().orElseThrow();
        Lot base = open("places", MODEL, 2000);
        int[] hits = new int[40];
        for (int i = 0; i < 200; i++) {
            Lot lot = new Lot(
                    "places",
                    MODEL,
                    base.size(),
                    "",
                    Coverage.SAMPLE,
                    base.samplingPlan(),
                    Conditions.UNKNOWN,
                    base.openedAt().plusMillis(i),
                    "",
                    Disposition.OPEN,
                    List.of(),
                    base.counts(),
                    base.yields(),
                    false);
            assertThat(draws.of(lot)).hasSize(125).doesNotHaveDuplicates();
            draws.of(lot)
                    .forEach(pick -> hits[
                            ((pick.carton() - 1) * carton.units()
                                            + (pick.layer() - 1) * carton.perLayer()
                                            + pick.place()
                                            - 1)
                                    / 50]++);
        }
        double expected = 200 * 125 / 40.0;
        assertThat(IntStream.of(hits)
                        .mapToDouble(n -> (n - expected) * (n - expected) / expected)
                        .sum())
                .isLessThan(72);
    }

    @Test
    void withoutACartonCountPlacesCountThroughTheLotAndAWholeLotNeedsNoDraw() {
        assertThat(draws.of(open("loose", "WAVESHARE-2.13-V1", 100)))
                .isNotEmpty()
                .allMatch(pick -> pick.carton() == null && pick.place() <= 100);
        assertThat(draws.of(open("small", MODEL, 8))).isEmpty();
    }
}
