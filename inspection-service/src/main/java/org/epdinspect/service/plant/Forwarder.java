package org.epdinspect.service.plant;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.service.event.Event;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Lineage;
import org.epdinspect.service.inspection.Pictures;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.outbox.Destination;
import org.epdinspect.service.outbox.Undelivered;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.remote.Remote;
import org.epdinspect.service.settings.StationSettings;
import org.jboss.logging.Logger;

/** Sends a station's own events to the plant server. As on the station, pictures go before the record that names them. */
public final class Forwarder implements Destination {
    public static final String NAME = "plant";

    private static final Logger LOG = Logger.getLogger(Forwarder.class);
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** These mean a wrong address, which no message is to blame for. */
    private static final Set<Integer> WRONG_ADDRESS = Set.of(404, 405);

    private final Remote plant;
    private final String station;
    private final Inspections inspections;
    private final Pictures pictures;

    /** Of the batch under way, so that a poor link does not start over each time. */
    private final Set<UUID> picturesSent = new HashSet<>();

    public Forwarder(PlantSettings plant, StationSettings station, Inspections inspections, Pictures pictures) {
        this.plant = plant.remote();
        this.station = station.name();
        this.inspections = inspections;
        this.pictures = pictures;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean takes(Event event) {
        return !event.replicated() && event.type() != EventType.DATA_RESTORED;
    }

    @Override
    public boolean takesHistory() {
        return true;
    }

    @Override
    public int batchSize() {
        return 50;
    }

    @Override
    public void deliver(List<Event> events) throws Undelivered {
        try {
            List<Change> changes = new ArrayList<>();
            for (Event event : events) {
                changes.add(event.type() == EventType.INSPECTION_COMPLETED ? resultOf(event) : Change.of(event));
            }
            expect(plant.postJson(PlantResource.CHANGES, Json.write(new Batch(station, changes)), Map.of(), PATIENCE));
            picturesSent.clear();
        } catch (IOException e) {
            throw Undelivered.by(e);
        } catch (Undelivered e) {
            picturesSent.clear();
            throw e;
        }
    }

    private Change resultOf(Event event) throws IOException, Undelivered {
        Inspection inspection = inspections.get(UUID.fromString(event.subject()));
        Summary summary = inspection.summary();
        boolean whole = summary.picturesKept() && sendPictures(summary.id(), inspection.evidence());
        return Change.of(
                event.id(),
                new Change.Result(
                        whole ? summary : summary.withoutPictures(), inspection.evidence(), Lineage.of(event)));
    }

    /** Says whether all of them were there to send. A lost picture must not hold back its record. */
    private boolean sendPictures(UUID id, Evidence evidence) throws IOException, Undelivered {
        if (!picturesSent.contains(id)) {
            for (Evidence.Picture picture : evidence.pictures()) {
                Optional<Photo> photo = readIfSound(id, picture);
                if (photo.isEmpty()) {
                    LOG.warnf("Inspection %s is forwarded without pictures: one is missing or damaged", id);
                    return false;
                }
                expect(plant.putBytes(
                        PlantResource.PICTURES + id + "/" + picture.name(),
                        photo.get().bytes(),
                        PATIENCE));
            }
            picturesSent.add(id);
        }
        return true;
    }

    private Optional<Photo> readIfSound(UUID id, Evidence.Picture picture) {
        try {
            return pictures.read(id, picture);
        } catch (Refusal damaged) {
            return Optional.empty();
        }
    }

    private static void expect(Remote.Reply reply) throws Undelivered {
        if (WRONG_ADDRESS.contains(reply.status())) {
            throw new Undelivered(Undelivered.Cause.OUTAGE, reply.describe());
        }
        if (!reply.succeeded()) {
            throw Undelivered.by(reply);
        }
    }
}
