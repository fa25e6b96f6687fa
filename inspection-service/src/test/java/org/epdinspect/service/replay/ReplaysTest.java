package org.epdinspect.service.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.epdinspect.service.proof.Proofs.MODEL;

import io.quarkus.runtime.ShutdownEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.station.Reservation;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.Stations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplaysTest {
    @Test
    void aReplayListsAnEscapeAndWhatItCannotReadAndChangesNoRecord(@TempDir Path data) throws Exception {
        try (Records records = new Records(data);
                Stations stations = Stations.simulated(records, 1)) {
            Profile profile = records.models.profiles().get(MODEL);
            Capture real;
            try (Reservation nest = stations.station.reserve("1", Text.verbatim("test"))) {
                real = nest.inspect(profile, "X-DARK-SPOT");
            }
            records.lots.open(NewLot.of("L", MODEL, 9), "qa");
            records.record(
                    "L",
                    "same",
                    recorded(
                            real,
                            real.measurements()
                                    .withChecklist(
                                            List.of(profile.checklist().get(0).id())),
                            profile));
            Inspection escape = records.record(
                    "L", "escape", recorded(real, real.measurements().withFlaws(List.of()), profile));
            records.pictures.delete(
                    records.record("L", "thinned", real).summary().id());
            records.record("L", "empty", Captures.ERROR);

            Replays replays = new Replays(
                    records.lots,
                    records.inspections,
                    records.pictures,
                    stations.calibrations,
                    records.models,
                    records.database,
                    records.audit,
                    records.station,
                    records.clock);
            UUID id = replays.start("L", Replay.Basis.CURRENT, "qa").id();
            Await.until("the replay ends", () -> !replays.get(id).isOpen());
            replays.shutDown(new ShutdownEvent());

            assertThat(replays.get(id))
                    .extracting(Replay::state, Replay::tally)
                    .containsExactly(Replay.State.DONE, new Replay.Tally(1, 0, 1, 2));
            assertThat(replays.differences(id, Difference.Kind.VERDICT, Paging.first(9))
                            .items())
                    .singleElement()
                    .satisfies(found -> {
                        assertThat(found)
                                .extracting(Difference::serial, Difference::recorded, Difference::replayed)
                                .containsExactly("escape", Verdict.PASS, Verdict.FAIL);
                        assertThat(found.changes()).anyMatch(line -> line.en().startsWith("New: spot"));
                    });
            assertThat(records.inspections.get(escape.summary().id())).isEqualTo(escape);
        }
    }

    private static Capture recorded(Capture real, Measurements measured, Profile profile) {
        return new Capture(
                measured,
                Judge.judge(profile, measured),
                null,
                real.photos(),
                real.poses(),
                real.calibrationId(),
                Map.of(),
                Map.of());
    }
}
