package org.epdinspect.service.inspection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epdinspect.reports.lot.LotStatistics;
import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.backup.Backup;
import org.epdinspect.service.backup.Restore;
import org.epdinspect.service.lot.Counts;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.lot.SerialStandings;
import org.epdinspect.service.lot.Standing;
import org.epdinspect.service.mes.Feeds;
import org.epdinspect.service.plant.Follower;
import org.epdinspect.service.plant.PlantDoor;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.report.Reporting;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;

/** The product's own records, plant link, backups and outlets, over data folders. */
final class RealFloor implements Floor, AutoCloseable {
    private final Path home;
    private final int stations;
    private final Records[] servers = new Records[3];
    private final Reporting[] reporting = new Reporting[3];
    private final Follower[] followers = new Follower[2];
    private final long[] sent = new long[2];
    private final long[] lotBegins = new long[3];
    private PlantDoor door;
    private String lot;
    private int lots;

    int restarts;
    int restores;

    RealFloor(Path home, int stations) {
        this.home = home;
        this.stations = stations;
        if (stations > 1) {
            start(PLANT, home.resolve("plant"));
            door = new PlantDoor(servers[PLANT]);
        }
        IntStream.range(0, stations).forEach(station -> start(station, home.resolve("line-" + station)));
    }

    @Override
    public int stations() {
        return stations;
    }

    @Override
    public int open(int size, Coverage coverage) {
        lot = "L" + ++lots;
        Instant now = servers[authority()].clock.instant();
        running().forEach(server -> server.clock.advance(Duration.between(server.clock.instant(), now)));
        Lot opened = servers[authority()].lots.open(new NewLot(lot, Captures.MODEL, size, lot, coverage, null), "qa");
        IntStream.range(0, stations).forEach(this::exchange);
        Arrays.setAll(lotBegins, i -> servers[i] == null ? 0 : servers[i].events.end());
        return coverage == Coverage.FULL ? 0 : opened.requiredUnits();
    }

    @Override
    public UUID scan(int station, String serial, Capture capture) {
        UUID id = begin(station, serial);
        if (id != null && capture == null) {
            servers[station].close();
            start(station, servers[station].folder.root());
            restarts++;
        } else if (id != null) {
            Inspection stored = servers[station].recorder.finish(id, Captures.withoutPictures(capture));
            assertThat(stored.signal())
                    .as("the lamp")
                    .isEqualTo(capture.fault() == null ? unitVerdict(station, serial) : Verdict.ERROR);
        }
        return id;
    }

    @Override
    public boolean review(int server, UUID attempt, Verdict verdict) {
        Reviews reviews = servers[server].reviews;
        Signature signature = new Signature("qa-" + server, "QA", "Looked at it");
        try {
            if (verdict == null) {
                reviews.takeBack(attempt, signature);
            } else if (verdict == Verdict.ERROR) {
                reviews.voidAttempt(attempt, signature);
            } else {
                reviews.decide(attempt, verdict, null, signature);
            }
            return true;
        } catch (Refusal refused) {
            assertThat(refused.code()).isIn("not-found", "not-measured", "nothing-to-take-back");
            return false;
        }
    }

    @Override
    public void stepClock(int server, Duration step) {
        servers[server].clock.advance(step);
    }

    @Override
    public void exchange(int station) {
        if (stations > 1) {
            sent[station] = PlantDoor.send(servers[station], sent[station]);
            followers[station].catchUp();
        }
    }

    @Override
    public Verdict verdict(int server, String serial) {
        Records records = servers[server];
        Verdict verdict = unitVerdict(server, serial);
        Feeds feeds = new Feeds(records);
        JsonNode event = last(feeds.events(lotBegins[server]), "/data/serial", serial);
        assertThat(event.at("/data/unitVerdict").asText()).as("the last event").isEqualTo(verdict.name());
        String cfx = last(feeds.cfx(lotBegins[server]), "/MessageBody/InspectedUnits/0/UnitIdentifier", serial)
                .findValue("OverallResult")
                .asText();
        if (!cfx.equals("Error")) {
            assertThat(cfx.equals("Passed")).as("the last CFX message").isEqualTo(verdict == Verdict.PASS);
        }
        assertThat(records.inspections
                        .get(UUID.fromString(event.at("/data/id").asText()))
                        .unitVerdict())
                .as("the page")
                .isEqualTo(verdict);
        assertThat(reporting[server].report(lot).standings().get(serial).verdict())
                .as("the report")
                .isEqualTo(verdict);
        if (server == authority()) {
            var standing = new SerialStandings(records.database, records.authority).of(serial, lot);
            boolean inReview = !records.inspections
                    .search(
                            new Inspections.Filter(lot, serial, null, null, null, Verdict.REVIEW, null, null),
                            Paging.first(1))
                    .items()
                    .isEmpty();
            assertThat(standing.ship()).as("ships").isEqualTo(verdict == Verdict.PASS && !inReview);
        }
        return verdict;
    }

    @Override
    public Standing standing() {
        Records records = servers[authority()];
        Lot counted = records.lots.get(lot);
        Standing standing = records.dispositions.standing(counted);
        LotStatistics report = new LotStatistics(reporting[authority()].report(lot));
        Counts counts = counted.counts();
        assertThat(report.yields())
                .isEqualTo(new LotYield(lot, counts.inspected(), counts.firstPassed(), counts.passed()));
        if (standing.obstacles().isEmpty()) {
            records.dispositions.close(lot, Disposition.ACCEPTED, Records.QA);
            assertThat(reporting[authority()].unitsOnLabels(lot)).isEqualTo(standing.shippable());
        } else {
            assertThatThrownBy(() -> records.dispositions.close(lot, Disposition.ACCEPTED, Records.QA))
                    .hasMessageContaining("cannot be accepted");
        }
        return standing;
    }

    /** Restores take seconds, so there are two at most. */
    @Override
    public UUID backUp(String serial) {
        UUID id = restores < 2 ? begin(0, serial) : null;
        if (id != null) {
            Backup.write(servers[0].folder, Settings.NONE, home.resolve(lot + ".zip"));
            servers[0].recorder.finish(id, Captures.withoutPictures(Captures.PASS));
        }
        return id;
    }

    @Override
    public void restore() {
        long cursor = servers[0].events.end();
        servers[0].close();
        DataFolder folder = new DataFolder(home.resolve("restored-" + ++restores));
        Restore.into(folder, home.resolve(lot + ".zip"), null, Clock.systemUTC());
        start(0, folder.root());
        sent[0] = lotBegins[0];
        assertThat(new Feeds(servers[0]).events(cursor))
                .as("what the MES reads next")
                .extracting(event -> event.get("type").asText() + " "
                        + event.at("/data/error/code").asText())
                .containsExactly("data.restored ", "inspection.completed restored");
    }

    @Override
    public void close() {
        running().forEach(Records::close);
        if (door != null) {
            door.close();
        }
    }

    private void start(int server, Path data) {
        Records records =
                new Records(data, "station: {name: line-" + server + "}\n" + (door == null ? "" : door.section()));
        if (servers[server] != null) {
            records.clock.advance(Duration.between(records.clock.instant(), servers[server].clock.instant()));
        }
        servers[server] = records;
        reporting[server] = new Reporting(records);
        if (door != null) {
            followers[server] = PlantDoor.follower(records);
        }
        records.recorder.recover();
    }

    private UUID begin(int station, String serial) {
        running().forEach(server -> server.clock.advance(Duration.ofSeconds(30)));
        Records records = servers[station];
        Start start = new Start(
                Ids.at(records.clock.instant()), lot, serial, Captures.PROFILE, "1", "operator", false, false);
        try {
            return records.recorder.begin(start).summary().id();
        } catch (Refusal refused) {
            assertThat(refused.code()).isEqualTo("lot-full");
            return null;
        }
    }

    private Stream<Records> running() {
        return Arrays.stream(servers).filter(Objects::nonNull);
    }

    private Verdict unitVerdict(int server, String serial) {
        return servers[server].units.find(lot, serial).orElseThrow().verdict();
    }

    private static JsonNode last(List<JsonNode> messages, String field, String serial) {
        return messages.stream()
                .filter(message -> message.at(field).asText().equals(serial))
                .reduce((a, b) -> b)
                .orElseThrow();
    }
}
