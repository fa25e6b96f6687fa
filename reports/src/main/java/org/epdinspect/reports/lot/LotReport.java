package org.epdinspect.reports.lot;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * All that a lot's documents say.
 *
 * @param history its dispositions and reopenings, the oldest first
 * @param plans one for each class of a sampled lot; none if every unit is inspected
 * @param attempts every finished inspection, retests and ERRORs included; without standings, they are put in order of time
 * @param checklistHere the plant does the appearance checklist at this station, and does not leave it to another
 * @param earlierLots of the same model, the oldest first and without this one, for the charts across lots
 * @param standings by serial; where there are none, each unit stands at its last verdict that is not ERROR
 * @param details what else names the lot, such as its work order
 */
public record LotReport(
        String lotId,
        Profile profile,
        int size,
        @Nullable String supplier,
        Instant openedAt,
        List<Disposition> history,
        List<ClassPlan> plans,
        List<Attempt> attempts,
        RoomReading room,
        boolean checklistHere,
        List<LotYield> earlierLots,
        Map<String, UnitVerdict> standings,
        List<Detail> details) {

    /** A unit's verdict by all its attempts and decisions, and the id of the attempt that counts as its first. */
    @Internal
    public record UnitVerdict(Verdict verdict, @Nullable String firstAttempt) {}

    @Internal
    public record Detail(Text label, Text value) {}

    public LotReport(
            String lotId,
            Profile profile,
            int size,
            @Nullable String supplier,
            Instant openedAt,
            List<Disposition> history,
            List<ClassPlan> plans,
            List<Attempt> attempts,
            RoomReading room,
            boolean checklistHere,
            List<LotYield> earlierLots) {
        this(
                lotId,
                profile,
                size,
                supplier,
                openedAt,
                history,
                plans,
                attempts,
                room,
                checklistHere,
                earlierLots,
                Map.of(),
                List.of());
    }

    public LotReport {
        history = List.copyOf(history);
        plans = List.copyOf(plans);
        standings = Map.copyOf(standings);
        details = List.copyOf(details);
        attempts = standings.isEmpty()
                ? attempts.stream().sorted(Comparator.comparing(Attempt::at)).toList()
                : List.copyOf(attempts);

        earlierLots = List.copyOf(earlierLots);
    }

    public Disposition disposition() {
        return history.isEmpty() ? Disposition.OPEN : history.get(history.size() - 1);
    }

    /** One simulated result marks the whole report. */
    public boolean simulated() {
        return attempts.stream().anyMatch(attempt -> attempt.source().simulated());
    }
}
