package org.epdinspect.service.server;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.config.MeterFilterReply;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;

/** Gives every metric a help text, and leaves out those of the framework whose names break Prometheus's rules. */
@Singleton
final class MetricHelp implements MeterFilter {
    private static final Map<String, String> HELP = Map.of(
            "epd.cycle", "Time from the start of a cycle to its verdict, without cycles that ended in ERROR",
            "epd.stage", "Time that each stage of a cycle took",
            "epd.verdicts", "Finished inspections by the machine's verdict",
            "epd.station.faults", "Inspections that ended in ERROR, by the fault's code",
            "epd.outbox.depth", "Messages that have not reached their destination",
            "epd.disk.free", "Free space on the disk that holds the data folder",
            "epd.disk.left", "Time until the disk is too full for another cycle, at the recent rate of use");

    private static final Set<String> MISNAMED =
            Set.of("http.server.connections", "process.cpu.time", "system.cpu.count");

    @Override
    public MeterFilterReply accept(Meter.Id id) {
        return MISNAMED.contains(id.getName()) ? MeterFilterReply.DENY : MeterFilterReply.NEUTRAL;
    }

    @Override
    public Meter.Id map(Meter.Id id) {
        if (id.getDescription() != null && !id.getDescription().isBlank()) {
            return id;
        }
        String help = HELP.getOrDefault(id.getName(), id.getName().replace('.', ' '));
        return new Meter.Id(id.getName(), Tags.of(id.getTags()), id.getBaseUnit(), help, id.getType());
    }
}
