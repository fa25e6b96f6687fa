package org.epdinspect.service.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.epdinspect.service.testing.Captures.MODEL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.UUID;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.event.Event;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
    @TempDir
    private Path data;

    private Records records;

    @BeforeEach
    void open() {
        records = new Records(data);
        records.lots.open(NewLot.of("L", MODEL, 50), "test");
    }

    @AfterEach
    void close() {
        records.close();
    }

    private UUID begin(String serial) {
        return records.recorder.begin(records.start("L", serial)).summary().id();
    }

    @Test
    void aCycleUnderWayAtACrashBecomesAnErrorAndCannotPassAfterwards() {
        UUID id = begin("A");
        records.close();
        records = new Records(data);
        records.recorder.recover();

        assertThat(records.inspections.get(id).summary().errorCode()).isEqualTo("interrupted");
        assertThat(records.recorder.finish(id, Captures.PASS).summary().verdict())
                .isEqualTo(Verdict.ERROR);
        assertThat(records.lots.get("L").counts().running()).isZero();
    }

    @Test
    void aPassWhosePicturesCannotBeWrittenIsAnError() throws IOException {
        UUID id = begin("A");
        Files.writeString(records.folder.pictures(), "a file where the folder should be");
        Inspection stored = records.recorder.finish(id, Captures.PASS);
        assertThat(stored.summary().verdict()).isEqualTo(Verdict.ERROR);
        assertThat(stored.summary().errorCode()).isEqualTo("not-stored");
    }

    @Test
    void aPictureThatChangedOnDiskIsNotPassedOffAsTheRecordedOne() throws IOException {
        Inspection stored = records.record("L", "A", Captures.PASS);
        UUID id = stored.summary().id();
        Files.write(records.pictures.folderOf(id).resolve("white.jpg"), new byte[] {1});
        assertThatThrownBy(() ->
                        records.pictures.read(id, stored.evidence().pictures().get(0)))
                .hasMessageContaining("not the picture that was recorded");
    }

    @Test
    void aNearlyFullDiskStopsNewCycles() {
        records.close();
        records = new Records(data, "storage: {minFreeMb: 1000000000}");
        assertThatThrownBy(() -> begin("A")).hasMessageContaining("Free some space");
        assertThat(records.lots.get("L").counts().running()).isZero();
    }

    @Test
    void theFeedFollowsTheOrderOfFinishingSoASlowCycleIsNotSkipped() {
        UUID slow = begin("slow");
        UUID quick = records.record("L", "quick", Captures.PASS).summary().id();
        Page<Event> first = results(null);
        records.recorder.finish(slow, Captures.PASS);
        Page<Event> second = results(first.next());

        assertThat(first.items()).extracting(Event::subject).containsExactly(quick.toString());
        assertThat(second.items()).extracting(Event::subject).containsExactly(slow.toString());
        assertThat(results(second.next()).items()).isEmpty();
    }

    private Page<Event> results(String cursor) {
        return records.events.feed(EnumSet.of(EventType.INSPECTION_COMPLETED), Paging.of(cursor, 10));
    }

    @Test
    void aUnitUnderWayHasItsPlaceInTheLotAndARetestTakesNoSecondOne() {
        records.lots.open(NewLot.of("two", MODEL, 2), "test");
        records.record("two", "A", Captures.MINOR);
        records.recorder.begin(records.start("two", "A"));
        records.recorder.begin(records.start("two", "B"));
        assertThatThrownBy(() -> records.recorder.begin(records.start("two", "C")))
                .hasMessageContaining("All 2 units");
    }
}
