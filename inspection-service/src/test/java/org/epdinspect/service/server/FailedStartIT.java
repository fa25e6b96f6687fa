package org.epdinspect.service.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.ProfileEditor;
import org.epdinspect.service.event.Origin;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.Records;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A start that fails says why, once, on one line. */
class FailedStartIT {
    private static final Profile OWN = ProfileEditor.revise(Captures.PROFILE, Map.of("limits/white.l/min", 63.5));

    @TempDir
    Path data;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(data.resolve(name).getParent());
        Files.writeString(data.resolve(name), text);
    }

    private void assertRefused(int exitCode, String... parts) {
        Product.Run run = Product.run("serve", "--simulate", "--port", 0, "--data", data);
        assertThat(run.err()).hasLineCount(1).contains(parts);
        assertThat(run.exitCode()).isEqualTo(exitCode);
    }

    @Test
    void aWrongKeyInAProfile() throws IOException {
        write("profiles/own.yaml", OWN.source().replace("maker:", "makr:"));

        assertRefused(2, "own.yaml, line 8", "the nearest is \"maker\"");
        assertThat(data.resolve("database")).doesNotExist();
    }

    @Test
    void aFileThatContradictsAStoredRevision() throws IOException {
        try (Records records = new Records(data)) {
            records.models.add(OWN, Records.QA, "", Origin.HERE);
        }
        write("profiles/" + OWN.id() + ".r101.yaml", OWN.source().replace("63.5", "60"));

        assertRefused(2, ".r101.yaml", "exists with other content");
    }

    @Test
    void aCertificateThatIsNone() throws IOException {
        write("wrong.pem", "no certificate");
        write("settings.yaml", "server:\n  tls: {certificate: %1$s, key: %1$s}".formatted(data.resolve("wrong.pem")));

        assertRefused(2, "settings.yaml, line 2", "PEM");
    }

    @Test
    void aDamagedDatabase() throws IOException {
        write("database/records.mv.db", "damaged".repeat(2000));

        Product.Run run = Product.run("serve", "--simulate", "--port", 0, "--data", data);

        assertThat(run.exitCode()).isNotZero();
        assertThat(run.err()).hasLineCount(1).contains(data.toString());
    }
}
