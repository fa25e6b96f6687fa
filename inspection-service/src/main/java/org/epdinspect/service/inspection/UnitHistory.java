package org.epdinspect.service.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.event.Event;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.lot.Attempt;
import org.epdinspect.service.storage.Page;
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

/** One serial's attempts in one lot, in the order they were stored, with what is known of the order they were made in. */
record UnitHistory(List<Entry> entries) {
    /**
     * @param place of its result in the event log
     * @param copied it was made on another server
     */
    record Entry(
            Inspection inspection,
            long place,
            boolean copied,
            @Nullable Lineage lineage) {
        Summary summary() {
            return inspection.summary();
        }
    }

    /** The place of a result that is still to come, and the end of any log. */
    private static final long OPEN_END = Long.MAX_VALUE;

    static UnitHistory now(StatelessSession session, String lotId, String serial) {
        return at(OPEN_END, session, lotId, serial);
    }

    /** As it stood after the event at that place of the log. */
    static UnitHistory at(long place, StatelessSession session, String lotId, String serial) {
        List<Inspection> inspections = Inspections.load(
                        session, Page.whole(InspectionRow.ofUnit(session, lotId, serial)))
                .items();
        Map<String, List<Event>> events =
                Events.about(
                                session,
                                inspections.stream()
                                        .map(one -> one.summary().id().toString())
                                        .toList())
                        .stream()
                        .collect(Collectors.groupingBy(Event::subject));
        return new UnitHistory(inspections.stream()
                .map(one -> entry(one, events.getOrDefault(one.summary().id().toString(), List.of()), place))
                .filter(entry -> entry.place() <= place)
                .toList());
    }

    private static Entry entry(Inspection now, List<Event> events, long upTo) {
        int later = (int) events.stream()
                .filter(event -> event.type() == EventType.INSPECTION_REVIEWED && event.seq() > upTo)
                .count();
        Inspection then = new Inspection(
                now.summary(),
                now.stored(),
                now.reviews().subList(0, Math.max(0, now.reviews().size() - later)));
        return events.stream()
                .filter(event -> event.type() == EventType.INSPECTION_COMPLETED)
                .findFirst()
                .map(event -> new Entry(then, event.seq(), event.replicated(), Lineage.of(event)))
                .orElseGet(() -> new Entry(then, OPEN_END, false, null));
    }

    /** The input of {@link UnitStanding#of}. */
    List<Attempt> attempts() {
        return IntStream.range(0, entries.size()).mapToObj(this::attempt).toList();
    }

    /** What a review that is made now knows of: every result that says something, and every review. */
    List<UUID> known() {
        List<UUID> ids = new ArrayList<>();
        for (Entry entry : entries) {
            Inspection inspection = entry.inspection();
            if (!inspection.isRunning() && inspection.ruling().verdict() != Verdict.ERROR) {
                ids.add(inspection.summary().id());
            }
            inspection.reviews().stream()
                    .flatMap(review -> Stream.ofNullable(review.id()))
                    .forEach(ids::add);
        }
        return ids;
    }

    private Attempt attempt(int index) {
        Inspection inspection = entries.get(index).inspection();
        Summary summary = inspection.summary();
        Set<UUID> after = IntStream.range(0, entries.size())
                .filter(other -> other != index && follows(index, other))
                .mapToObj(other -> entries.get(other).summary().id())
                .collect(Collectors.toSet());
        if (inspection.isRunning()) {
            return new Attempt(
                    summary.id(),
                    summary.startedAt(),
                    null,
                    Set.of(),
                    summary.simulated(),
                    new Attempt.Grounds(summary.station(), after, null, Set.of(), null, null));
        }
        Ruling ruling = inspection.ruling();
        return new Attempt(
                summary.id(),
                summary.startedAt(),
                ruling.verdict(),
                ruling.defects(),
                summary.simulated(),
                new Attempt.Grounds(
                        summary.station(),
                        after,
                        ruling.judgement().verdict(),
                        ruling.measurements().checksMade(),
                        ruling.retest(),
                        ruling.decision() == null
                                ? null
                                : knownAsTheyStand(inspection.reviewInForce().orElseThrow())));
    }

    /**
     * An attempt that was made here follows all that were stored before it. One from a station follows those that the
     * station had stored, and those that this server had when the station last asked for news. A cursor may be that of
     * an earlier plant server, and release 1.0 says neither, so in those cases the clocks must agree too.
     */
    private boolean follows(int laterIndex, int earlierIndex) {
        Entry later = entries.get(laterIndex);
        Entry earlier = entries.get(earlierIndex);
        Lineage lineage = later.lineage();
        if (!later.copied()) {
            return earlierIndex < laterIndex;
        }
        if (lineage != null && lineage.after().contains(earlier.summary().id())) {
            return true;
        }
        boolean heardOf = lineage == null
                ? earlier.summary().station().equals(later.summary().station())
                : earlier.place() <= lineage.heard();
        return heardOf
                && earlierIndex < laterIndex
                && !later.summary().startedAt().isBefore(earlier.summary().startedAt());
    }

    private Set<UUID> knownAsTheyStand(Review decision) {
        return entries.stream()
                .map(Entry::inspection)
                .filter(other ->
                        !other.isRunning() && decision.knew(other.summary().id()))
                .filter(other -> new ReviewLog(other.evidence(), other.reviews())
                        .live().stream().allMatch(review -> review.id() == null || decision.knew(review.id())))
                .map(other -> other.summary().id())
                .collect(Collectors.toSet());
    }
}
