package org.epdinspect.service.plant;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.storage.Database;

/** The stations that forward to this server, as each last reported itself. */
@Singleton
public final class Stations {
    private static final Duration SILENCE = Duration.ofSeconds(30);

    /** {@code waiting} and {@code parked} count the messages in its outbox when it was last seen. */
    public record StationState(
            @Schema(examples = "line-1") String name,
            boolean online,
            Instant lastSeenAt,
            String softwareVersion,
            long waiting,
            long parked) {}

    private record Sighting(Instant at, String softwareVersion, long waiting, long parked) {}

    private final Database database;
    private final Clock clock;
    private final Map<String, Sighting> latest = new ConcurrentSkipListMap<>();

    public Stations(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        database.read(session -> session.createSelectionQuery("from StationRow", StationRow.class)
                        .getResultList())
                .forEach(row -> latest.put(row.name, Json.read(row.content, Sighting.class)));
    }

    /** By name. */
    public List<StationState> all() {
        Instant onlineSince = clock.instant().minus(SILENCE);
        return latest.entrySet().stream()
                .map(entry -> {
                    Sighting seen = entry.getValue();
                    return new StationState(
                            entry.getKey(),
                            seen.at().isAfter(onlineSince),
                            seen.at(),
                            seen.softwareVersion(),
                            seen.waiting(),
                            seen.parked());
                })
                .toList();
    }

    /** Stations call every few seconds, and are written down once a minute. */
    void note(CheckIn checkIn) {
        Sighting now = new Sighting(clock.instant(), checkIn.softwareVersion(), checkIn.waiting(), checkIn.parked());
        Sighting before = latest.put(checkIn.station(), now);
        if (before == null || before.at().getEpochSecond() / 60 != now.at().getEpochSecond() / 60) {
            StationRow row = new StationRow();
            row.name = checkIn.station();
            row.content = Json.write(now);
            database.change(session -> session.upsert(row));
        }
    }
}
