package org.epdinspect.service.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.testing.Api;
import org.epdinspect.service.testing.Await;
import org.epdinspect.service.testing.Cable;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Postgres;
import org.epdinspect.service.testing.RunningServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SilentDatabaseIT {
    @Test
    void aWriteThatGetsNoAnswerFailsReadinessThenItselfAndTheServerStillStops(@TempDir Path home) throws Exception {
        try (Postgres postgres = new Postgres();
                Cable cable = new Cable(postgres.port());
                RunningServer plant = new RunningServer(
                        home, postgres.newDatabase("plant").replace(":" + postgres.port(), ":" + cable.port()))) {
            Api mes = plant.as(Role.MES);
            mes.post("lots", lot("before")).expect(201);

            // The answer to one write is lost. The other connections stay sound.
            CompletableFuture<Api.Reply> stuck;
            try (Connection other = postgres.connect("plant");
                    Statement statement = other.createStatement()) {
                other.setAutoCommit(false);
                statement.execute("lock table lot in exclusive mode");
                stuck = CompletableFuture.supplyAsync(() -> mes.post("lots", lot("stuck")));
                Await.until("the write waits", () -> isBlocking(statement));
                cable.silence();
                other.commit();
                cable.awaitLoss();
                cable.mend();
            }
            Await.until("readiness is down", () -> readiness(plant) == 503);
            assertThat(stuck.join().expect(503).json().get("code").asText()).isEqualTo("database-down");
            mes.post("lots", lot("stuck")).expect(201);
            assertThat(readiness(plant)).isEqualTo(200);

            cable.silence();
            CompletableFuture<?> unused = CompletableFuture.runAsync(() -> mes.post("lots", lot("last")));
            cable.awaitLoss();
            plant.stop();
            assertThat(plant.output()).contains("stops without waiting");
        }
    }

    private static NewLot lot(String id) {
        return NewLot.of(id, Captures.MODEL, 5);
    }

    private static int readiness(RunningServer server) {
        return server.anonymous().get("/q/health/ready").status();
    }

    private static boolean isBlocking(Statement statement) {
        try (ResultSet waiting = statement.executeQuery("select 1 from pg_locks where not granted")) {
            return waiting.next();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
