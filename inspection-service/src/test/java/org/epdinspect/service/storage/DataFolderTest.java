package org.epdinspect.service.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFolderTest {
    @TempDir
    private Path data;

    @Test
    void aFolderOfANewerReleaseIsRefusedUntouched() throws IOException {
        Files.writeString(data.resolve("format"), "99\n");
        assertThatThrownBy(() -> new Records(data)).hasMessageContaining("newer release (format 99");
        try (Stream<Path> entries = Files.list(data)) {
            assertThat(entries).containsExactly(data.resolve("format"));
        }
        assertThat(data.resolve("format")).hasContent("99");
    }

    @Test
    void aDatabaseOfANewerReleaseIsRefused() {
        try (Records records = new Records(data)) {
            records.database.change(session -> session.createNativeMutationQuery(
                            "insert into \"flyway_schema_history\" values (99, '99', 'later', 'SQL', 'V99__later.sql', 1, 'sa', now(), 0, true)")
                    .executeUpdate());
        }
        assertThatThrownBy(() -> new Records(data)).hasMessageContaining("database was written by a newer release");
    }

    @Test
    void aSecondServerIsKeptOut() {
        try (Records first = new Records(data)) {
            assertThatThrownBy(() -> new Records(first.folder.root()))
                    .hasMessageContaining("Another epd-inspect process");
        }
    }
}
