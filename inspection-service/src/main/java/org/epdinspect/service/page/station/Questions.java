package org.epdinspect.service.page.station;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.epdinspect.rules.profile.ChecklistItem;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.challenge.ChallengeRuns;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.inspection.Wipes;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.station.Command.Verb;
import org.epdinspect.service.page.station.Prompt.Choice;
import org.epdinspect.service.page.station.Prompt.Message;
import org.epdinspect.service.page.station.Prompt.Purpose;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.station.NestStatus;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.Paging;
import org.jspecify.annotations.Nullable;

/** Says what must be asked before a scanned serial starts. It changes nothing. */
@Singleton
final class Questions {
    private static final int ATTEMPTS_SHOWN = 3;

    private final Station station;
    private final Lots lots;
    private final Models models;
    private final Inspections inspections;
    private final Wipes wipes;
    private final ChallengeRuns challenges;
    private final StationSettings settings;

    Questions(
            Station station,
            Lots lots,
            Models models,
            Inspections inspections,
            Wipes wipes,
            ChallengeRuns challenges,
            StationSettings settings) {
        this.station = station;
        this.lots = lots;
        this.models = models;
        this.inspections = inspections;
        this.wipes = wipes;
        this.challenges = challenges;
        this.settings = settings;
    }

    Prompt about(String lotId, Pending pending, @Nullable Message message) {
        if (pending.serial().isEmpty()) {
            return Prompt.only(message, pending);
        }
        if (challenges.isPart(pending.serial())) {
            return new Prompt(
                    message,
                    pending,
                    Purpose.CHALLENGE,
                    List.of(),
                    nests(station.nests().size() > 1, pending),
                    List.of());
        }
        List<Summary> earlier = earlier(lotId, pending.serial());
        return new Prompt(
                message,
                pending,
                earlier.isEmpty() ? Purpose.UNIT : purposeOfRetest(lotId, pending.serial()),
                earlier,
                nests(station.needsNestNamed(), pending),
                choices(Verb.ROW, checklist(lotId), row -> pending.failed().contains(row.id())));
    }

    boolean asksChecklist() {
        return settings.checklist() == StationSettings.Checklist.REQUIRED;
    }

    List<ChecklistItem> checklist(String lotId) {
        return asksChecklist() ? models.profiles().get(lots.get(lotId).model()).checklist() : List.of();
    }

    private Purpose purposeOfRetest(String lotId, String serial) {
        if (wipes.isOffered(lotId, serial)) {
            return Purpose.WIPE;
        }
        return inspections
                        .standing(lotId, serial)
                        .filter(unit -> !unit.beyondRetest(asksChecklist()).isEmpty())
                        .isPresent()
                ? Purpose.BEYOND_RETEST
                : Purpose.UNIT;
    }

    /** An ERROR in this lot asked for another try, so it needs no pointing out. The station refuses one that still runs. */
    private List<Summary> earlier(String lotId, String serial) {
        return inspections.search(Inspections.Filter.ofSerial(serial), Paging.of(null, null)).items().stream()
                .filter(attempt -> !attempt.lotId().equals(lotId)
                        || (attempt.finalVerdict() != null && attempt.finalVerdict() != Verdict.ERROR))
                .limit(ATTEMPTS_SHOWN)
                .toList();
    }

    private List<Choice<String>> nests(boolean asked, Pending pending) {
        return choices(
                Verb.NEST,
                asked ? station.nests().stream().map(NestStatus::name).toList() : List.of(),
                pending.nest()::equals);
    }

    private static <T> List<Choice<T>> choices(Verb verb, List<T> items, Predicate<T> chosen) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> new Choice<>(new Command(verb, i + 1), items.get(i), chosen.test(items.get(i))))
                .toList();
    }
}
