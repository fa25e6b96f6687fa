package org.epdinspect.service.server;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.io.IOException;
import org.epdinspect.service.idempotency.Idempotency;
import org.epdinspect.service.inspection.Retention;
import org.epdinspect.service.outbox.Outbox;
import org.epdinspect.service.plant.Forwarder;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DiskForecast;
import org.jboss.logging.Logger;

/** Keeps the data folder from growing without need, and watches the room that is left. */
@Singleton
final class Upkeep {
    private static final Logger LOG = Logger.getLogger(Upkeep.class);

    private final Database database;
    private final Idempotency idempotency;
    private final Retention retention;
    private final Outbox outbox;
    private final DiskForecast disk;

    Upkeep(Database database, Idempotency idempotency, Retention retention, Outbox outbox, DiskForecast disk) {
        this.database = database;
        this.idempotency = idempotency;
        this.retention = retention;
        this.outbox = outbox;
        this.disk = disk;
    }

    @Scheduled(every = "30s", delayed = "30s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void tidy() {
        database.tidy();
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void tidyAfterABurst() {
        database.tidyIfDue();
    }

    @Scheduled(every = "6h", delayed = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void removeWhatIsOld() throws IOException {
        idempotency.forgetOldKeys();
        retention.thin(ids -> outbox.pending(Forwarder.NAME, ids));
        DiskForecast.Outlook outlook = disk.outlook();
        if (outlook.isShort()) {
            LOG.warn(outlook.describe().en());
        }
    }

    @Scheduled(every = "15m", delayed = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void watchTheDisk() throws IOException {
        disk.sample();
    }
}
