package org.epdinspect.camera.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderCameraTest {
    @TempDir
    Path folder;

    @Test
    void eachCycleTakesTheNextSetUntilNoneIsLeft() throws IOException {
        save("u2/black.jpg", "u1/BLACK.PNG", "u1/Bars_H.jpg", "notes/readme.txt");
        Camera camera = new FolderCamera(new FolderSettings(folder, false));
        assertThat(take(camera, TestPattern.BLACK)).isEqualTo("u1/BLACK.PNG");
        assertThat(take(camera, TestPattern.BARS_H)).isEqualTo("u1/Bars_H.jpg");
        assertThat(take(camera, TestPattern.BLACK)).isEqualTo("u2/black.jpg");
        assertThatExceptionOfType(StationFault.class)
                .isThrownBy(() -> camera.capture(TestPattern.BLACK))
                .withMessageContaining("No capture set is left");
        save("u3/black.jpg");
        assertThat(take(camera, TestPattern.BLACK)).isEqualTo("u3/black.jpg");
    }

    @Test
    void aSetThatLacksAPictureIsAFaultAndBorrowsNoneFromAnother() throws IOException {
        save("u1/white.jpg", "u2/black.jpg");
        Camera camera = new FolderCamera(new FolderSettings(folder, true));
        assertThatExceptionOfType(StationFault.class)
                .isThrownBy(() -> camera.capture(TestPattern.BLACK))
                .withMessageContainingAll("u1", "black");
        assertThat(take(camera, TestPattern.BLACK)).isEqualTo("u2/black.jpg");
        Bench.assertFault(camera, "missing-picture");
    }

    @Test
    void aFolderThatDoesNotExistIsRefused() {
        assertThatExceptionOfType(BadInput.class).isThrownBy(() -> new FolderSettings(folder.resolve("typo"), true));
    }

    /** Each file holds its own name. */
    private void save(String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.writeString(folder.resolve(name), name);
        }
    }

    private static String take(Camera camera, TestPattern pattern) {
        return new String(camera.capture(pattern).bytes(), StandardCharsets.UTF_8);
    }
}
