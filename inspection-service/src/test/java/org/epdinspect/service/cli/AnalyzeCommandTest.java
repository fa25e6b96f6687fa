package org.epdinspect.service.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.Mishap;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.Rig;
import org.epdinspect.camera.simulation.SetWriter;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.json.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code calibrate} and {@code analyze} on a rendered set. */
class AnalyzeCommandTest {
    private record Run(int exit, String out, String err) {
        List<JsonNode> units() {
            return out.lines().map(line -> Json.read(line, JsonNode.class)).toList();
        }
    }

    private static final String MODEL = "DEPG0213BNS800F41";

    @TempDir
    static Path root;

    @BeforeAll
    static void renderAndCalibrate() throws IOException {
        Profile profile = Profiles.builtIn().get(MODEL);
        Batch batch = Batch.standard(profile);
        SetWriter writer = new SetWriter(root, Rig.standard(profile), batch);
        writer.writeUnit("good", batch.make(ModuleKind.CLEAN, 1), Mishap.NONE);
        writer.writeUnit("bad", batch.make(ModuleKind.DARK_SPOT, 1), Mishap.NONE);

        Run run = run("calibrate", writer.writeCalibration(), "--out", root.resolve("station.cal"));

        assertThat(run.exit()).isZero();
        assertThat(run.out()).contains("µm a pixel", "Lens residual", "Colour residual");
    }

    @Test
    void oneBadFolderDoesNotStopTheOthersAndSetsTheExitCode() {
        Run run = analyze("--json", unit("good"), unit("absent"), unit("bad"));

        assertThat(run.units())
                .extracting(
                        unit -> unit.get("unit").asText(),
                        unit -> unit.get("verdict").asText())
                .containsExactly(tuple("good", "PASS"), tuple("absent", "ERROR"), tuple("bad", "FAIL"));
        assertThat(run.err()).contains("3 of 3 units");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(analyze(unit("good")).exit()).isZero();
    }

    @Test
    void annotateWritesEachPatternOfEachUnit() {
        Run run = analyze("--annotate", root.resolve("marked"), unit("bad"), unit("bad"));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(root.resolve("marked").toFile().list()).hasSize(12).contains("bad-white.jpg", "bad-2-bars-h.jpg");
    }

    @Test
    void withoutACalibrationAGoodUnitIsForReview() {
        JsonNode unit =
                run("analyze", "--model", MODEL, "--json", unit("good")).units().get(0);

        assertThat(unit.get("verdict").asText()).isEqualTo("REVIEW");
        assertThat(unit.get("checksNotMade").toString()).contains("colour");
    }

    @Test
    void aPlantsOwnRevisionIsJudgedBy() throws IOException {
        Path profiles = Files.createDirectories(root.resolve("data/profiles"));
        String stricter = Profiles.builtIn()
                .get(MODEL, 1)
                .source()
                .replace("revision: 1", "revision: 2")
                .replace("min: 66", "min: 80");
        Files.writeString(profiles.resolve("own.yaml"), stricter);

        assertThat(analyze("--data", root.resolve("data"), unit("good")).out()).contains("FAIL", "the minimum is 80");
    }

    @Test
    void aCalibrationForAnotherModelIsEachUnitsError() {
        Run run = run(
                "analyze",
                "--model",
                "WAVESHARE-2.13-V1",
                "--calibration",
                root.resolve("station.cal"),
                "--json",
                unit("good"));

        assertThat(run.units().get(0).at("/error/code").asText()).isEqualTo("wrong-calibration");
        assertThat(run.exit()).isEqualTo(3);
    }

    @Test
    void aWrongCallExitsWithTwoAndPrintsNoResult() {
        for (Run run : List.of(
                run("analyze", "--model", "none", unit("good")),
                run("analyze", "--model", MODEL, "--calibration", unit("good").resolve("white.jpg"), unit("good")),
                run("calibrate", unit("good"), "--out", root.resolve("never.cal")))) {
            assertThat(run.exit()).as(run.err()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
        }
    }

    private static Path unit(String name) {
        return root.resolve("units").resolve(name);
    }

    private static Run analyze(Object... more) {
        Stream<Object> first = Stream.of("analyze", "--model", MODEL, "--calibration", root.resolve("station.cal"));
        return run(Stream.concat(first, Stream.of(more)).toArray());
    }

    private static Run run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Run(exit, out.toString(), err.toString());
    }
}
