package org.epdinspect.service.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.epdinspect.service.event.Event;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutboxTest {
    /** Takes batches, and refuses any that holds the lot named "bad". */
    private static final class Choosy implements Destination {
        final List<String> arrived = new CopyOnWriteArrayList<>();

        @Override
        public String name() {
            return "plant";
        }

        @Override
        public boolean takes(Event event) {
            return true;
        }

        @Override
        public boolean takesHistory() {
            return true;
        }

        @Override
        public int batchSize() {
            return 10;
        }

        @Override
        public void deliver(List<Event> events) throws Undelivered {
            List<String> subjects = events.stream().map(Event::subject).toList();
            if (subjects.contains("bad")) {
                throw new Undelivered(Undelivered.Cause.REFUSAL, "no");
            }
            arrived.addAll(subjects);
        }
    }

    private final Choosy plant = new Choosy();

    @TempDir
    private Path data;

    private static void open(Records records, String... lotIds) {
        for (String lotId : lotIds) {
            records.lots.open(NewLot.of(lotId, Captures.MODEL, 5), "test");
        }
    }

    private void deliverAll(Records records) {
        records.outbox.connect(plant, Duration.ofMillis(1));
        Await.until("nothing is waiting", () -> records.outbox.backlog("plant").waiting() == 0);
    }

    @Test
    void thePauseDoublesUpToAMinute() {
        assertThat(IntStream.of(1, 2, 3, 6, 7, 64, Integer.MAX_VALUE)
                        .mapToObj(n ->
                                Courier.pauseAfter(n, Duration.ofSeconds(1)).toSeconds()))
                .containsExactly(1L, 2L, 4L, 32L, 60L, 60L, 60L);
    }

    @Test
    void aRefusedBatchParksOnlyTheCulprit() {
        try (Records records = new Records(data)) {
            open(records, "a", "b", "bad", "c");
            deliverAll(records);
            assertThat(plant.arrived).containsExactly("a", "b", "c");
            assertThat(records.outbox.backlog("plant").parked()).isEqualTo(1);
            assertThat(records.outbox.pending("plant", List.of("a", "bad"))).containsExactly("bad");
        }
    }

    @Test
    void whatHappenedWhileTheDestinationWasNotConfiguredIsSentOnceAndAgainOnRequest() {
        try (Records records = new Records(data)) {
            open(records, "a");
            deliverAll(records);
        }
        try (Records records = new Records(data)) {
            open(records, "b");
            deliverAll(records);
            assertThat(plant.arrived).containsExactly("a", "b");

            records.outbox.refill("plant", "admin");
            Await.until("all has arrived again", () -> plant.arrived.size() == 4);
            assertThat(plant.arrived).containsExactly("a", "b", "a", "b");
        }
    }
}
