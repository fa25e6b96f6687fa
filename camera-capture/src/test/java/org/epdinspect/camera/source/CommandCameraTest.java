package org.epdinspect.camera.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.epdinspect.camera.source.Bench.assertFault;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.epdinspect.camera.simulation.Pictures;
import org.epdinspect.rules.text.BadInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
@DisabledOnOs(OS.WINDOWS)
class CommandCameraTest {
    @TempDir
    Path folder;

    private Path picture;

    @BeforeEach
    void savePicture() throws IOException {
        picture = Files.write(
                folder.resolve("it's $HOME; *.jpg"),
                Pictures.tinyRig().flatCard().bytes());
    }

    @Test
    void argumentsReachTheProgramAsTheyAreAndThePictureMayComeOnStandardOutput() {
        assertThat(picture)
                .hasBinaryContent(command("cat", picture.toString()).capture().bytes());
    }

    @Test
    void aFailureQuotesStandardError() {
        assertFault(command("sh", "-c", "echo 'no cameras available' >&2; exit 3"), "camera-command-failed")
                .withMessageContainingAll("status 3", "no cameras available");
    }

    @Test
    void missingEmptyAndUnreadableOutputAreFaults() {
        assertFault(command("true", "{output}.jpg"), "camera-no-picture");
        assertFault(command("touch", "{output}.jpg"), "camera-no-picture");
        assertFault(command("echo", "usage: capture FILE"), "camera-bad-picture");
        assertFault(command(folder.resolve("not-installed").toString()), "camera-command-missing");
    }

    @Test
    void theSamePictureTwiceIsAFrozenCamera() {
        Camera camera = command("cat", picture.toString());
        camera.capture();
        assertFault(camera, "camera-frozen");
    }

    @Test
    void anOutputFileCountsOnlyIfTheProgramWroteIt() {
        assertFault(
                new CommandCamera(new CommandSettings(List.of("true"), picture, Duration.ofSeconds(10))),
                "camera-frozen");
        Path output = folder.resolve("last.jpg");
        List<String> copy = List.of("cp", picture.toString(), output.toString());
        assertThat(picture)
                .hasBinaryContent(new CommandCamera(new CommandSettings(copy, output, Duration.ofSeconds(10)))
                        .capture()
                        .bytes());
    }

    @Test
    void theTimeoutKillsTheProgramAndItsChildren() throws IOException, InterruptedException {
        Path childId = folder.resolve("child");
        List<String> wrapper = List.of("sh", "-c", "sleep 600 & echo $! > \"$0\"; wait", childId.toString());
        assertFault(new CommandCamera(new CommandSettings(wrapper, null, Duration.ofSeconds(1))), "camera-timeout");

        // A killed orphan that nobody has reaped yet still counts as alive, but has no command any more.
        // The class's time-out ends this wait if the child lives on.
        long child = Long.parseLong(Files.readString(childId).strip());
        while (ProcessHandle.of(child)
                .flatMap(process -> process.info().command())
                .isPresent()) {
            TimeUnit.MILLISECONDS.sleep(5);
        }
    }

    @Test
    void aCommandWithoutAProgramIsRefused() {
        assertThatExceptionOfType(BadInput.class).isThrownBy(() -> CommandSettings.of(List.of()));
    }

    private static Camera command(String... arguments) {
        return new CommandCamera(CommandSettings.of(List.of(arguments)));
    }
}
