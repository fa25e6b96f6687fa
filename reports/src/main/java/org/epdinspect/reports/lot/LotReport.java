package org.epdinspect.reports.lot;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.rules.profile.Profile;
import org.jspecify.annotations.Nullable;

/**
 * All that a lot's documents say.
 *
 * @param history its dispositions and reopenings, the oldest first
 * @param plans one for each class of a sampled lot; none if every unit is inspected
 * @param attempts every finished inspection, retests and ERRORs included; they are put in order of time
 * @param checklistHere the plant does the appearance checklist at this station, and does not leave it to another
 * @param earlierLots of the same model, the oldest first and without this one, for the charts across lots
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
        List<LotYield> earlierLots) {

    public LotReport {
        history = List.copyOf(history);
        plans = List.copyOf(plans);
        attempts = attempts.stream().sorted(Comparator.comparing(Attempt::at)).toList();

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
