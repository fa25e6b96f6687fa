package org.epdinspect.service.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.epdinspect.service.testing.Captures.MODEL;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Cable;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Postgres;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plant server on PostgreSQL, with one station as a whole process and another driven from here. */
class PlantIT {

    @TempDir
    private static Path home;

    private static Postgres postgres;
    private static RunningServer plant;
    private static Cable cable;
    private static Api qa;
    private static Records station;
    private static Follower follower;

    @BeforeAll
    static void start() throws IOException, SQLException {
        postgres = new Postgres();
        plant = new RunningServer(home.resolve("plant"), "station: {name: plant}\n" + postgres.newDatabase("plant"));
        cable = new Cable(plant.port());
        qa = plant.as(Role.QA);

        try (Records alone = new Records(home.resolve("line-2"), "station: {name: line-2}")) {
            alone.lots.open(full("before", 1), "test");
            alone.record("before", "B1", Captures.PASS);
            alone.dispositions.close("before", Disposition.ACCEPTED, Records.QA);
        }
        station = new Records(home.resolve("line-2"), settingsOf("line-2"));
        PlantSettings link = PlantSettings.from(station.settings).orElseThrow();
        station.outbox.connect(
                new Forwarder(link, station.station, station.inspections, station.pictures), Duration.ofMillis(5));
        follower = new Follower(
                station.settings,
                station.station,
                station.outbox,
                station.markers,
                station.events,
                station.lots,
                station.inspections,
                station.reviews,
                station.models,
                station.audit);
    }

    @AfterEach
    void mend() {
        cable.mend();
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable part : new AutoCloseable[] {station, cable, plant, postgres}) {
            if (part != null) {
                part.close();
            }
        }
    }

    private static String settingsOf(String name) {
        return "station: {name: " + name + "}\nplant: {url: \"" + cable.address() + "\", token: "
                + plant.token(Role.STATION) + "}";
    }

    private static NewLot full(String lotId, int size) {
        return new NewLot(lotId, MODEL, size, null, Coverage.FULL, null);
    }

    private static UUID inspect(String lotId, String serial, Capture capture) {
        return station.record(lotId, serial, capture).summary().id();
    }

    private static void synchronise() {
        Await.until(
                "the station has sent everything",
                () -> station.outbox.backlog("plant").waiting() == 0);
        follower.catchUp();
    }

    private static JsonNode lot(Api api, String lotId) {
        return api.get("lots/" + lotId).json();
    }

    private static Api.Reply accept(Api api, String lotId) {
        return api.post(
                "lots/" + lotId + "/disposition",
                Map.of("disposition", "accepted", "name", "QA", "reason", "All inspected"));
    }

    @Test
    void aLotSplitOverTwoStationsAddsUpToOneReportAndOneDispositionThroughAnOutage() {
        try (RunningServer other = new RunningServer(home.resolve("line-1"), settingsOf("line-1"), "--simulate")) {
            Api line = other.as(Role.QA);
            qa.post("lots", full("split", 4)).expect(201);
            follower.catchUp();
            Await.until(
                    "the lot has reached line 1", () -> line.get("lots/split").status() == 200);
            inspect("split", "S1", Captures.PASS);
            synchronise();

            cable.cut();
            JsonNode result = line.post("lots/split/inspections?wait=true", Map.of("serial", "S2-CLEAN"))
                    .expect(201)
                    .json();
            inspect("split", "S3", Captures.MINOR);
            UUID doubtful = inspect("split", "S4", Captures.REVIEW);
            assertThat(other.as(Role.MES).get("/q/metrics").text())
                    .contains("epd_outbox_depth{destination=\"plant\",state=\"waiting\"} 1.0")
                    .contains("epd_verdicts_total{station=\"line-1\",verdict=\"PASS\"} 1.0")
                    .contains("epd_cycle_seconds_count", "epd_stage_seconds_sum{stage=\"refresh\"");
            assertThat(accept(qa, "split").expect(409).text()).contains("1 of the 4");
            assertThat(accept(line, "split").expect(409).text()).contains("decided-at-plant");

            cable.mend();
            line.post("outbox/plant/resend", "").expect(200);
            Await.until(
                    "all four have arrived",
                    () -> lot(qa, "split").at("/counts/inspected").asInt() == 4);
            String picture = result.at("/pictures/0").asText();
            assertThat(qa.get(picture).expect(200).bytes())
                    .isEqualTo(line.get(picture).bytes());
            assertThat(qa.get("inspections/" + result.get("id").asText()).json())
                    .isEqualTo(result);

            qa.post(
                            "inspections/" + doubtful + "/decisions",
                            Map.of("verdict", "PASS", "name", "QA", "reason", "A scratch"))
                    .expect(200);
            accept(qa, "split").expect(200);
            JsonNode figures = qa.get("quality?lotId=split&from="
                            + station.clock.instant().minus(Duration.ofDays(1)))
                    .expect(200)
                    .json();
            assertThat(figures.at("/total/units").asInt()).isEqualTo(4);
            assertThat(figures.at("/total/firstPassYield"))
                    .isEqualTo(lot(qa, "split").at("/yield/firstPass"));
            assertThat(figures.get("parts").findValuesAsText("name")).contains("line-1", "line-2");
            assertThat(qa.get("lots/split/report.csv").expect(200).text())
                    .contains("S1", "S2-CLEAN", "S3", "S4", "line-1", "line-2");
            assertThat(qa.get("lots/split/report.pdf").expect(200).text()).startsWith("%PDF");
            assertThat(qa.get("stations").json().get("items").findValuesAsText("name"))
                    .containsExactly("line-1", "line-2");

            follower.catchUp();
            assertThat(station.inspections.get(doubtful).summary().finalVerdict())
                    .isEqualTo(Verdict.PASS);
            assertThat(station.lots.get("split").disposition()).isEqualTo(Disposition.ACCEPTED);
            Await.until(
                    "line 1 has the disposition",
                    () -> lot(line, "split").get("disposition").asText().equals("accepted"));
        }
    }

    @Test
    void aResultThatArrivesAfterTheDispositionReopensTheLot() {
        station.lots.open(full("late", 1), "test");
        inspect("late", "L1", Captures.PASS);
        synchronise();
        cable.cut();
        inspect("late", "L1", Captures.MAJOR);
        accept(qa, "late").expect(200);

        cable.mend();
        synchronise();

        JsonNode lot = lot(qa, "late");
        assertThat(lot.get("disposition").asText()).isEqualTo("open");
        assertThat(lot.at("/counts/failed").asInt()).isEqualTo(1);
        assertThat(lot.at("/history/1/reason").asText()).contains("L1 arrived from station line-2");
        assertThat(station.lots.get("late").history())
                .extracting(Lot.SignOff::disposition)
                .containsExactly(Disposition.ACCEPTED, Disposition.OPEN);
    }

    @Test
    void whatAStationDidBeforeItJoinedArrivesAndSendingAllAgainDoublesNothing() {
        synchronise();
        JsonNode before = lot(qa, "before");
        assertThat(before.get("disposition").asText()).isEqualTo("accepted");
        int results = qa.get("results?limit=1000").json().get("items").size();

        station.outbox.refill("plant", "admin");
        synchronise();

        assertThat(lot(qa, "before")).isEqualTo(before);
        assertThat(qa.get("results?limit=1000").json().get("items")).hasSize(results);
    }

    @Test
    void oneIdForTwoModelsIsParkedAndNotMixed() {
        cable.cut();
        qa.post("lots", NewLot.of("clash", "WAVESHARE-2.13-V1", 5)).expect(201);
        station.lots.open(full("clash", 5), "test");
        inspect("clash", "C1", Captures.PASS);
        cable.mend();
        synchronise();

        assertThat(lot(qa, "clash").at("/counts/attempts").asInt()).isZero();
        assertThat(station.outbox.messages("plant", true, Paging.first(9)).items())
                .hasSize(2)
                .allMatch(message -> message.lastError().contains("is of model WAVESHARE-2.13-V1"));
        assertThat(station.inspections
                        .search(Inspections.Filter.ofLot("clash"), Paging.first(9))
                        .items())
                .hasSize(1);
    }

    @Test
    void limitsChangedAtThePlantReachTheStations() {
        String model = "DEPG0213BNS800F41";
        qa.post(
                        "models/" + model + "/revisions",
                        Map.of(
                                "baseRevision",
                                100,
                                "limits",
                                Map.of("limits/white.l/min", 67),
                                "name",
                                "QA",
                                "reason",
                                "Agreed"))
                .expect(201);
        follower.catchUp();
        assertThat(station.models.profiles().get(model).source())
                .isEqualTo(
                        qa.get("models/" + model + "/revisions/101").expect(200).text());
    }

    @Test
    void resultsWaitOutACrashOfTheDatabase() {
        station.lots.open(full("crash", 1), "test");
        synchronise();
        postgres.stop();
        try {
            inspect("crash", "X1", Captures.PASS);
            Await.until(
                    "a delivery has failed",
                    () -> station.outbox.backlog("plant").lastError() != null);
        } finally {
            postgres.start();
        }
        synchronise();
        assertThat(lot(qa, "crash").at("/counts/attempts").asInt()).isEqualTo(1);
    }

    @Test
    void thePlantIsBackedUpWhileRunningAndRestoredIntoAnEmptyDatabase() throws IOException, SQLException {
        synchronise();
        Path zip = home.resolve("plant.zip");
        Product.Run backup = Product.run("backup", "--data", plant.data(), "--out", zip);
        assertThat(backup.exitCode()).as(backup.err()).isZero();

        Product.Run overLiveData = Product.run("restore", zip, "--data", home.resolve("restored"));
        assertThat(overLiveData.exitCode()).isEqualTo(2);
        assertThat(overLiveData.err()).contains("already exists");

        String settings = postgres.newDatabase("restored");
        Path config = Files.writeString(home.resolve("restored.yaml"), settings);
        Product.Run restore = Product.run("restore", zip, "--data", home.resolve("restored"), "--config", config);
        assertThat(restore.exitCode()).as(restore.err()).isZero();
        try (Records restored = new Records(home.resolve("restored"), settings)) {
            assertThat(restored.lots.get("before").disposition()).isEqualTo(Disposition.ACCEPTED);
            var unit = restored.inspections
                    .searchWhole(Inspections.Filter.ofLot("before"), Paging.first(1))
                    .items()
                    .get(0);
            assertThat(restored.pictures.read(
                            unit.summary().id(), unit.evidence().pictures().get(0)))
                    .isPresent();
        }
    }

    @Test
    void theAuditTrailIsAppendOnlyOnPostgresToo() throws SQLException {
        try (Connection connection = postgres.connect("plant");
                Statement statement = connection.createStatement()) {
            for (String sql : List.of("update audit set account = 'other'", "delete from audit", "truncate audit")) {
                assertThatThrownBy(() -> statement.execute(sql)).hasMessageContaining("append-only");
            }
        }
    }
}
