package org.epdinspect.service.server;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.epdinspect.service.storage.Database;

/** The server is ready when its database answers. */
@Singleton
@org.eclipse.microprofile.health.Readiness
final class Readiness implements HealthCheck {
    private final Database database;

    Readiness(Database database) {
        this.database = database;
    }

    @Override
    public HealthCheckResponse call() {
        boolean up;
        try {
            up = database.read(session -> session.doReturningWork(connection -> connection.isValid(2)));
        } catch (RuntimeException e) {
            up = false;
        }
        return HealthCheckResponse.named("database").status(up).build();
    }
}
