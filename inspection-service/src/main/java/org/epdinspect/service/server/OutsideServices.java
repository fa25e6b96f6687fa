package org.epdinspect.service.server;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Clock;
import java.time.Duration;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Pictures;
import org.epdinspect.service.mes.MesSettings;
import org.epdinspect.service.mes.Notices;
import org.epdinspect.service.mes.Webhooks;
import org.epdinspect.service.outbox.Outbox;
import org.epdinspect.service.plant.Follower;
import org.epdinspect.service.plant.Forwarder;
import org.epdinspect.service.plant.PlantSettings;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Database;

/** Connects the server to the MES and the plant server that its settings name. */
@Singleton
final class OutsideServices {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
    private static final Duration WEBHOOK_PATIENCE = Duration.ofSeconds(15);

    private final Outbox outbox;
    private final Follower follower;

    OutsideServices(Outbox outbox, Follower follower) {
        this.outbox = outbox;
        this.follower = follower;
    }

    void connect(
            @Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE) StartupEvent event,
            Settings settings,
            StationSettings station,
            Notices notices,
            Inspections inspections,
            Pictures pictures,
            Clock clock) {
        MesSettings.WebhookSettings webhook = MesSettings.from(settings).webhook();
        if (webhook != null) {
            outbox.connect(new Webhooks(webhook, notices, clock, WEBHOOK_PATIENCE), FIRST_PAUSE);
        }
        PlantSettings.from(settings)
                .ifPresent(plant -> outbox.connect(new Forwarder(plant, station, inspections, pictures), FIRST_PAUSE));
    }

    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void followThePlant() {
        follower.catchUp();
    }

    void abandonSilentDatabase(
            @Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) ShutdownEvent event, Database database) {
        database.abandonIfSilent();
    }

    void disconnect(@Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) ShutdownEvent event) {
        outbox.stop();
    }
}
