package org.epdinspect.service.server;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.io.IOException;
import org.epdinspect.service.idempotency.Idempotency;
import org.epdinspect.service.inspection.Retention;
import org.epdinspect.service.outbox.Outbox;
import org.epdinspect.service.plant.Forwarder;
import org.epdinspect.service.storage.Database;

/** Keeps the data folder from growing without need. */
@Singleton
final class Upkeep {
    private final Database database;
    private final Idempotency idempotency;
    private final Retention retention;
    private final Outbox outbox;

    Upkeep(Database database, Idempotency idempotency, Retention retention, Outbox outbox) {
        this.database = database;
        this.idempotency = idempotency;
        this.retention = retention;
        this.outbox = outbox;
    }

    @Scheduled(every = "30s", delayed = "30s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void tidy() {
        database.tidy();
    }

    @Scheduled(every = "6h", delayed = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void removeWhatIsOld() throws IOException {
        idempotency.forgetOldKeys();
        retention.thin(ids -> outbox.pending(Forwarder.NAME, ids));
    }
}
