package org.epdinspect.service.plant;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.epdinspect.service.event.Event;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.outbox.Destination;
import org.epdinspect.service.outbox.Undelivered;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.FakeMes;
import org.epdinspect.service.testing.Records;

/** A plant server's side of the link over {@link Records}, on loopback, for tests that need no whole process. */
public final class PlantDoor implements AutoCloseable {
    private final FakeMes http = new FakeMes();

    public PlantDoor(Records plant) {
        Arrivals arrivals = new Arrivals(
                plant.database,
                plant.events,
                plant.authority,
                plant.models,
                new SharedLots(plant.lots, plant.dispositions, plant.switching),
                plant.units,
                plant.recorder,
                plant.inspections,
                plant.reviews,
                plant.pictures,
                plant.disk);
        PlantResource routes =
                new PlantResource(arrivals, new Stations(plant.database, plant.clock), plant.events, plant.inspections);
        http.answer(call -> {
                    if (call.json().has("changes")) {
                        routes.changes(Json.read(call.body(), Batch.class));
                        return new FakeMes.Answer(204, "");
                    }
                    return new FakeMes.Answer(
                            200,
                            Json.write(
                                    call.json().has("cursor")
                                            ? routes.checkIn(Json.read(call.body(), CheckIn.class))
                                            : routes.obstacle(Json.read(call.body(), RetestCheck.Question.class))));
                })
                .start();
    }

    /** For a station's settings. */
    public String section() {
        return "plant: {url: \"" + http.url() + "\", token: epd_test}";
    }

    /** Its courier takes nothing, so that a test says when the station sends. */
    public static Follower follower(Records station) {
        station.outbox.connect(
                new Destination() {
                    @Override
                    public String name() {
                        return Forwarder.NAME;
                    }

                    @Override
                    public boolean takes(Event event) {
                        return false;
                    }

                    @Override
                    public boolean takesHistory() {
                        return false;
                    }

                    @Override
                    public int batchSize() {
                        return 1;
                    }

                    @Override
                    public void deliver(List<Event> events) {}
                },
                Duration.ofSeconds(1));
        return new Follower(
                station.settings,
                station.station,
                station.outbox,
                station.markers,
                station.events,
                station.lots,
                station.inspections,
                station.reviews,
                station.models,
                station.audit);
    }

    /** Sends the station's own events after a place in its log, and gives the new place. */
    public static long send(Records station, long after) {
        Forwarder forwarder = new Forwarder(
                PlantSettings.from(station.settings).orElseThrow(),
                station.station,
                station.inspections,
                station.pictures);
        List<Event> events =
                station.events.feed(Set.of(EventType.values()), new Paging(after, Paging.MAX_LIMIT)).items().stream()
                        .filter(forwarder::takes)
                        .toList();
        try {
            if (!events.isEmpty()) {
                forwarder.deliver(events);
            }
        } catch (Undelivered e) {
            throw new AssertionError(e);
        }
        return station.events.end();
    }

    @Override
    public void close() {
        http.close();
    }
}
