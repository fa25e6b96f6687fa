package org.epdinspect.service.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.epdinspect.service.testing.Captures.MODEL;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwoStationsTest {
    @Test
    void whatOneStationKnowsReachesTheOtherThroughThePlant(@TempDir Path home) {
        try (Records plant = new Records(home.resolve("plant"), "station: {name: plant}");
                PlantDoor door = new PlantDoor(plant);
                Records one = new Records(home.resolve("1"), "station: {name: line-1}\n" + door.section());
                Records two = new Records(home.resolve("2"), "station: {name: line-2}\n" + door.section())) {
            Follower follower = PlantDoor.follower(two);
            one.lots.open(new NewLot("L", MODEL, 40, null, null, null, "WO-7", Map.of("film", "B")), "operator");
            one.record("L", "cracked", Captures.withoutPictures(Captures.MAJOR));
            one.record("L", "spotted", Captures.withoutPictures(Captures.MINOR));
            PlantDoor.send(one, 0);
            follower.catchUp();
            assertThat(two.lots.get("L"))
                    .extracting(Lot::workOrder, Lot::attributes)
                    .containsExactly("WO-7", Map.of("film", "B"));

            RetestCheck gate = new RetestCheck(two.settings, two.station, follower);
            assertThatThrownBy(() -> gate.check(two.start("L", "cracked")))
                    .hasMessageContaining("is FAIL on station line-1");
            gate.check(two.start("L", "spotted"));
            two.record("L", "spotted", Captures.withoutPictures(Captures.PASS));

            // Line 2 has not heard of this failure, so its later PASS is in doubt, whatever the clocks say.
            one.record("L", "unheard", Captures.withoutPictures(Captures.MINOR));
            two.clock.advance(Duration.ofHours(1));
            two.record("L", "unheard", Captures.withoutPictures(Captures.PASS));
            PlantDoor.send(one, 0);
            PlantDoor.send(two, 0);
            assertThat(Stream.of("spotted", "unheard")
                            .map(serial ->
                                    plant.units.find("L", serial).orElseThrow().verdict()))
                    .containsExactly(Verdict.PASS, Verdict.FAIL);
        }
    }
}
