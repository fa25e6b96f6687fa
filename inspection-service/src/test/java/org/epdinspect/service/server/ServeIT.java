package org.epdinspect.service.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.remote.Remote;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.Programs;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeIT {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @TempDir
    private Path home;

    @Test
    void aRunningServerIsBackedUpAndRestartsWithItsRecordsOnTls() throws IOException {
        Programs.require("openssl");
        NewLot lot = NewLot.of("kept", Captures.MODEL, 5);
        try (RunningServer server = new RunningServer(home, "")) {
            String first = server.as(Role.MES)
                    .with("Idempotency-Key", "k")
                    .post("lots", lot)
                    .expect(201)
                    .text();
            Product.Run backup = Product.run("backup", "--data", server.data(), "--out", home.resolve("backup.zip"));
            assertThat(backup.exitCode()).as(backup.err()).isZero();
            server.stop();

            Product.run(new ProcessBuilder(
                            "openssl",
                            "req",
                            "-x509",
                            "-newkey",
                            "rsa:2048",
                            "-nodes",
                            "-keyout",
                            "key.pem",
                            "-out",
                            "cert.pem",
                            "-subj",
                            "/CN=station",
                            "-addext",
                            "subjectAltName=IP:127.0.0.1")
                    .directory(home.toFile()));
            String certificate = home.resolve("cert.pem").toString();
            server.configure(
                    "server: {tls: {certificate: \"" + certificate + "\", key: \"" + home.resolve("key.pem") + "\"}}");
            server.start();

            String url = "https://127.0.0.1:" + server.port();
            Remote.Reply again = new Remote(url, server.token(Role.MES), certificate)
                    .postJson("/api/v1/lots", Json.write(lot), Map.of("Idempotency-Key", "k"), PATIENCE);
            assertThat(again).isEqualTo(new Remote.Reply(201, first));
            assertThatThrownBy(() -> new Remote(url, null, null).postJson("", "{}", Map.of(), PATIENCE))
                    .hasMessageContaining("certif");
            Api plain = server.anonymous();
            assertThatThrownBy(() -> plain.get("/q/health/ready")).isInstanceOf(UncheckedIOException.class);
        }
        Product.Run restore = Product.run("restore", home.resolve("backup.zip"), "--data", home.resolve("restored"));
        assertThat(restore.exitCode()).as(restore.err()).isZero();
        try (Records restored = new Records(home.resolve("restored"))) {
            assertThat(restored.lots.get("kept").size()).isEqualTo(5);
        }
    }

    @Test
    void aMistakeInTheSettingsStopsTheStartBeforeAnythingIsWritten() throws IOException {
        Path config = Files.writeString(
                home.resolve("my.yaml"), "mes:\n  routeCheck:\n    url: http://127.0.0.1:1/\n    whenDown: maybe\n");
        Product.Run run = Product.run("serve", "--data", home.resolve("data"), "--config", config, "--port", 0);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("my.yaml, line 4", "hold, continue");
        assertThat(home.resolve("data")).doesNotExist();
    }
}
