package org.epdinspect.service.plant;

import com.fasterxml.jackson.databind.DeserializationFeature;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Lineage;
import org.epdinspect.service.inspection.Reviews;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.outbox.Outbox;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.remote.Remote;
import org.epdinspect.service.settings.Release;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Markers;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Brings the plant's lots, dispositions, reviews and limits to a station. The station calls, so it needs no open port. */
@Singleton
public final class Follower {
    private static final Logger LOG = Logger.getLogger(Follower.class);

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private record News(List<Change> items, long next) {}

    private final @Nullable Remote plant;
    private final String station;
    private final Outbox outbox;
    private final Markers markers;
    private final Events events;
    private final Lots lots;
    private final Inspections inspections;
    private final Reviews reviews;
    private final Models models;
    private final AuditTrail audit;
    private volatile boolean inTouch = true;

    public Follower(
            Settings settings,
            StationSettings station,
            Outbox outbox,
            Markers markers,
            Events events,
            Lots lots,
            Inspections inspections,
            Reviews reviews,
            Models models,
            AuditTrail audit) {
        this.plant = PlantSettings.from(settings).map(PlantSettings::remote).orElse(null);
        this.station = station.name();
        this.outbox = outbox;
        this.markers = markers;
        this.events = events;
        this.lots = lots;
        this.inspections = inspections;
        this.reviews = reviews;
        this.models = models;
        this.audit = audit;
    }

    /** Takes all that is new. Without a plant server, or without a link to it, nothing happens. */
    public synchronized void catchUp() {
        if (plant == null) {
            return;
        }
        try {
            News news;
            do {
                long cursor = markers.get(Lineage.PLANT_CURSOR);
                news = checkIn(plant, cursor);
                news.items().forEach(this::applyOrNote);
                if (news.next() != cursor) {
                    markers.set(Lineage.PLANT_CURSOR, news.next());
                }
            } while (!news.items().isEmpty());
            inTouch = true;
        } catch (IOException e) {
            if (inTouch) {
                LOG.warnf("The plant server is out of reach, and the station carries on alone: %s", e.getMessage());
            }
            inTouch = false;
        }
    }

    boolean isInTouch() {
        return inTouch;
    }

    private News checkIn(Remote plant, long cursor) throws IOException {
        Outbox.Backlog backlog = outbox.backlog(Forwarder.NAME);
        CheckIn checkIn = new CheckIn(station, Release.VERSION, backlog.waiting(), backlog.parked(), cursor);
        Remote.Reply reply = plant.postJson(PlantResource.CHECK_INS, Json.write(checkIn), Map.of(), PATIENCE);
        if (!reply.succeeded()) {
            throw new IOException(reply.describe());
        }
        // The plant server is upgraded first, so it may send fields that this release does not know.
        return Json.MAPPER
                .readerFor(News.class)
                .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .readValue(reply.body());
    }

    /** One change that contradicts this station's records must not hold back the rest. */
    private void applyOrNote(Change change) {
        try {
            if (!events.has(change.id())) {
                apply(change);
            }
        } catch (Refusal | BadInput e) {
            LOG.warnf(
                    "The plant's %s of %s does not fit this station: %s",
                    change.type().id(), change.subject(), e.getMessage());
            audit.add(Signature.SYSTEM, "plant.conflict", change.subject(), String.valueOf(e.getMessage()));
        }
    }

    private void apply(Change change) {
        switch (change.type()) {
            case LOT_OPENED, LOT_CHANGED, LOT_DISPOSED, LOT_REOPENED ->
                lots.mirror(change.require(change.lot()), change.type(), change.origin());
            case PROFILE_REVISED ->
                models.add(
                        change.require(change.profile()).parse(),
                        Signature.system("From the plant server"),
                        "",
                        change.origin());
            case INSPECTION_REVIEWED -> {
                if (inspections.find(change.inspectionId()).isPresent()) {
                    reviews.add(change.inspectionId(), change.require(change.review()), change.origin());
                }
            }
            case INSPECTION_COMPLETED, DATA_RESTORED ->
                throw new IllegalStateException(
                        "the plant sends no " + change.type().id());
        }
    }
}
