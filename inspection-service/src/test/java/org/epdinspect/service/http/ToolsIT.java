package org.epdinspect.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Product;
import org.epdinspect.service.testing.Programs;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The server as a plant's own programs see it. */
class ToolsIT {
    private final RunningServer server = RunningServer.shared();

    @TempDir
    private Path folder;

    @Test
    void promtoolFindsNothingWrongWithTheMetrics() throws IOException {
        Path promtool = Programs.require("promtool");
        Api mes = server.as(Role.MES);
        mes.post("lots", NewLot.of("metrics", Captures.MODEL, 5)).expect(201);
        for (String serial : new String[] {"M1-CLEAN", "M2-BUSY-NEVER-RISES"}) {
            mes.post("lots/metrics/inspections?wait=true", Map.of("serial", serial))
                    .expect(201);
        }
        String metrics =
                mes.with("Accept", "text/plain").get("/q/metrics").expect(200).text();
        assertThat(metrics).contains("# HELP epd_cycle_seconds Time", "# HELP epd_station_faults_total Insp");

        Path file = Files.writeString(folder.resolve("metrics"), metrics);
        assertThat(Product.run(
                        new ProcessBuilder(promtool.toString(), "check", "metrics").redirectInput(file.toFile())))
                .isEqualTo(new Product.Run(0, "", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "/lots/any/captures, 140, -F, black=@body, X-None:, 128",
        "/lots, 5, --data-binary, @body, Content-Type: application/json, 4"
    })
    void aChunkedBodyOverTheLimitGetsAProblemDocument(
            String route, long mb, String flag, String body, String header, int limit) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve("body").toFile(), "rw")) {
            file.setLength(mb << 20);
        }
        int logged = server.output().length();
        Product.Run curl = Product.run(new ProcessBuilder(
                        Programs.require("curl").toString(),
                        "-sS",
                        "-HAuthorization: Bearer " + server.token(Role.MES),
                        "-HTransfer-Encoding: chunked",
                        "-H" + header,
                        flag,
                        body,
                        server.address() + "/api/v1" + route)
                .directory(folder.toFile()));
        assertThat(curl.out()).as(curl.err()).contains("\"status\":413", "over the limit of " + limit + " MB");
        assertThat(server.output().substring(logged)).doesNotContain("\tat ");
    }
}
