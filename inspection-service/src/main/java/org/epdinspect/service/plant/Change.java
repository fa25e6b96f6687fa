package org.epdinspect.service.plant;

import java.util.EnumSet;
import java.util.Set;
import java.util.UUID;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.event.Event;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Origin;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.inspection.Lineage;
import org.epdinspect.service.inspection.Review;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.model.ProfileSource;
import org.jspecify.annotations.Nullable;

/** An event on its way between a station and the plant server. It carries the one part that its type calls for. */
record Change(
        UUID id,
        EventType type,
        String subject,
        @Nullable Lot lot,
        @Nullable Result result,
        @Nullable Review review,
        @Nullable ProfileSource profile) {

    /** {@code lineage} is absent from a station of release 1.0. */
    record Result(
            Summary summary, Evidence evidence, @Nullable Lineage lineage) {}

    /** What a plant server passes on to its stations. */
    static final Set<EventType> NEWS =
            Set.copyOf(EnumSet.complementOf(EnumSet.of(EventType.INSPECTION_COMPLETED, EventType.DATA_RESTORED)));

    /** For one of {@link #NEWS}. A completed inspection's record is not in the log. */
    static Change of(Event event) {
        boolean review = event.type() == EventType.INSPECTION_REVIEWED;
        boolean profile = event.type() == EventType.PROFILE_REVISED;
        return new Change(
                event.id(),
                event.type(),
                event.subject(),
                review || profile ? null : event.payloadAs(Lot.class),
                null,
                review ? event.payloadAs(Review.class) : null,
                profile ? event.payloadAs(ProfileSource.class) : null);
    }

    static Change of(UUID eventId, Result result) {
        return new Change(
                eventId, EventType.INSPECTION_COMPLETED, result.summary().id().toString(), null, result, null, null);
    }

    Origin origin() {
        return new Origin(id);
    }

    UUID inspectionId() {
        try {
            return UUID.fromString(subject);
        } catch (IllegalArgumentException e) {
            throw new BadInput("The subject of change {0} is no inspection's id.", "变更 {0} 的对象不是检测记录的编号。", id);
        }
    }

    <T> T require(@Nullable T part) {
        if (part == null) {
            throw new BadInput("Change {0} lacks the content of a {1} event.", "变更 {0} 缺少 {1} 事件的内容。", id, type.id());
        }
        return part;
    }
}
