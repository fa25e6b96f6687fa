package org.epdinspect.service.mes;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.DiscriminatorMapping;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.service.event.Event;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Restoration;
import org.epdinspect.service.inspection.InspectionJson;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.lot.Lot;

/** Events as an MES gets them: each with its subject as it stood at that moment, however late it is read. */
@Singleton
public final class Notices {
    static final Set<EventType> TYPES = Set.copyOf(EnumSet.of(
            EventType.INSPECTION_COMPLETED,
            EventType.INSPECTION_REVIEWED,
            EventType.LOT_DISPOSED,
            EventType.LOT_REOPENED,
            EventType.DATA_RESTORED));

    @Schema(name = "Event")
    record Notice(
            UUID id,
            EventType type,
            Instant timestamp,

            @Schema(
                    oneOf = {InspectionJson.class, Lot.class, Restoration.class},
                    discriminatorProperty = "type",
                    discriminatorMapping = {
                        @DiscriminatorMapping(value = "inspection.completed", schema = InspectionJson.class),
                        @DiscriminatorMapping(value = "inspection.reviewed", schema = InspectionJson.class),
                        @DiscriminatorMapping(value = "lot.disposed", schema = Lot.class),
                        @DiscriminatorMapping(value = "lot.reopened", schema = Lot.class),
                        @DiscriminatorMapping(value = "data.restored", schema = Restoration.class)
                    })
            Object data) {}

    private final Inspections inspections;

    public Notices(Inspections inspections) {
        this.inspections = inspections;
    }

    Notice of(Event event) {
        Object data =
                switch (event.type()) {
                    case INSPECTION_COMPLETED, INSPECTION_REVIEWED -> InspectionJson.of(inspections.asItStood(event));
                    case DATA_RESTORED -> event.payloadAs(Restoration.class);
                    default -> event.payloadAs(Lot.class);
                };
        return new Notice(event.id(), event.type(), event.at(), data);
    }
}
