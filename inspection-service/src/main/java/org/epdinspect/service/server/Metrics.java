package org.epdinspect.service.server;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.outbox.Outbox;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.DiskForecast;

/** What Prometheus reads at {@code /q/metrics}. It follows the stored results, so a plant server counts its stations' too. */
@Singleton
final class Metrics {
    private static final Duration[] CYCLE_BUCKETS = Stream.of(5, 10, 15, 20, 30, 45, 60, 75, 90, 120, 180)
            .map(Duration::ofSeconds)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;

    Metrics(MeterRegistry registry) {
        this.registry = registry;
    }

    void register(
            @Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE + 1) StartupEvent startUp,
            Events events,
            Inspections inspections,
            Outbox outbox,
            StationSettings station,
            DataFolder folder,
            DiskForecast disk) {
        // A rate needs the zero before a counter's first step.
        Stream.of(Verdict.values()).forEach(verdict -> verdicts(station.name(), verdict));
        events.afterCommit(event -> {
            if (event.type() == EventType.INSPECTION_COMPLETED) {
                count(inspections.get(UUID.fromString(event.subject())));
            }
        });
        for (Outbox.Backlog backlog : outbox.backlogs()) {
            String name = backlog.destination();
            depth(name, "waiting", () -> outbox.backlog(name).waiting());
            depth(name, "parked", () -> outbox.backlog(name).parked());
        }
        Gauge.builder("epd.disk.free", folder::freeBytes).baseUnit("bytes").register(registry);
        Gauge.builder(
                        "epd.disk.left",
                        () -> disk.outlook().daysLeft() * Duration.ofDays(1).toSeconds())
                .baseUnit("seconds")
                .register(registry);
    }

    private void depth(String destination, String state, Supplier<Number> count) {
        Gauge.builder("epd.outbox.depth", count)
                .tags("destination", destination, "state", state)
                .register(registry);
    }

    private void count(Inspection inspection) {
        Summary summary = inspection.summary();
        String station = summary.station();
        verdicts(station, inspection.evidence().judgement().verdict()).increment();
        if (summary.errorCode() != null) {
            registry.counter(
                            "epd.station.faults",
                            "station",
                            station,
                            "nest",
                            summary.nest(),
                            "code",
                            summary.errorCode())
                    .increment();
            return;
        }
        Timer.builder("epd.cycle")
                .tags("station", station, "model", summary.model())
                .serviceLevelObjectives(CYCLE_BUCKETS)
                .register(registry)
                .record(Duration.between(summary.startedAt(), Objects.requireNonNull(summary.finishedAt())));
        inspection
                .evidence()
                .stageMillis()
                .forEach((stage, millis) -> registry.timer("epd.stage", "station", station, "stage", stage)
                        .record(Duration.ofMillis(millis)));
    }

    private Counter verdicts(String station, Verdict verdict) {
        return registry.counter("epd.verdicts", "station", station, "verdict", verdict.name());
    }
}
