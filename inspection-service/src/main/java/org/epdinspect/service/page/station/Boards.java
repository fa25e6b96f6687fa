package org.epdinspect.service.page.station;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.challenge.ChallengeRuns;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.inspection.Wipes;
import org.epdinspect.service.lot.Conditions;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.Dispositions;
import org.epdinspect.service.lot.Draws;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.unit.Reason;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.station.NestStatus;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.Paging;
import org.jspecify.annotations.Nullable;

/** Gathers all that the station's screen shows. It is sent whole each time, so a browser that missed one lacks nothing. */
@Singleton
final class Boards {
    /**
     * @param rejected the sample has reached a rejection number
     * @param next the drawn units to take next
     * @param aheadOfClock the time of a record that lies ahead of the station's clock
     */
    record Board(
            Lot lot,
            boolean roomRecorded,
            boolean roomOutside,
            boolean rejected,
            List<Draws.Pick> next,
            @Nullable Instant aheadOfClock,
            List<Tile> tiles,
            List<Inspection> latest) {
        public boolean complete() {
            return lot.counts().inspected() >= lot.requiredUnits();
        }

        public boolean offersWipe() {
            return tiles.stream()
                    .anyMatch(tile -> tile.last() != null && tile.last().offersWipe());
        }
    }

    private static final int LATEST = 10;
    private static final int PICKS_SHOWN = 3;

    private final Station station;
    private final StationSettings settings;
    private final Lots lots;
    private final Dispositions dispositions;
    private final Draws draws;
    private final Models models;
    private final Inspections inspections;
    private final Wipes wipes;
    private final ChallengeRuns challenges;
    private final Events events;

    Boards(
            Station station,
            StationSettings settings,
            Lots lots,
            Dispositions dispositions,
            Draws draws,
            Models models,
            Inspections inspections,
            Wipes wipes,
            ChallengeRuns challenges,
            Events events) {
        this.station = station;
        this.settings = settings;
        this.lots = lots;
        this.dispositions = dispositions;
        this.draws = draws;
        this.models = models;
        this.inspections = inspections;
        this.wipes = wipes;
        this.challenges = challenges;
        this.events = events;
    }

    /** The nests are read first, so that the lot's counts hold every verdict on a tile. */
    Board of(String lotId) {
        List<NestStatus> nests = station.nests();
        Lot lot = lots.get(lotId);
        Profile profile = models.profiles().get(lot.model());
        Inspections.Filter here = new Inspections.Filter(lotId, null, null, settings.name(), null, null, null, null);
        boolean sampling = lot.disposition() == Disposition.OPEN && lot.coverage() == Coverage.SAMPLE;
        boolean rejected = sampling && dispositions.standing(lot).sampleRejects();
        boolean drawing = sampling && !rejected && lot.counts().inspected() < lot.requiredUnits();
        return new Board(
                lot,
                !lot.conditions().equals(Conditions.UNKNOWN),
                !lot.conditions().outside(profile.room()).isEmpty(),
                rejected,
                drawing ? draws.left(lot).stream().limit(PICKS_SHOWN).toList() : List.of(),
                events.aheadOfClock().orElse(null),
                nests.stream()
                        .map(nest -> tile(nest, nests.indexOf(nest) + 1, profile))
                        .toList(),
                inspections.searchWhole(here, Paging.first(LATEST)).items());
    }

    private Tile tile(NestStatus nest, int number, Profile ofLot) {
        Summary running = nest.unit();
        Inspection stored = nest.last();
        ChallengeRuns.Ending check = challenges.ending(nest).orElse(null);
        return new Tile(
                nest,
                new Command(Command.Verb.STOP, number),
                (running == null ? ofLot : models.profiles().get(running.model()))
                        .inks()
                        .size(),
                stored == null || check != null
                        ? null
                        : result(inspections.get(stored.summary().id())),
                station.isSignalling(nest.name()),
                check,
                challenges.isHeld(nest.name()),
                String.join(", ", challenges.due(nest.name(), ofLot.id())));
    }

    /** Where the unit stands otherwise than this attempt, the reason is that of the attempt behind it. */
    private Tile.Result result(Inspection last) {
        Summary summary = last.summary();
        Verdict signal = Objects.requireNonNull(last.signal());
        boolean other = signal != summary.finalVerdict() && signal != Verdict.PASS;
        Inspection cause =
                other ? inspections.get(Objects.requireNonNull(last.unit()).decidedBy()) : last;
        Reason reason = signal == Verdict.PASS
                ? null
                : Reason.of(cause, models.profiles().get(summary.model()).geometry())
                        .orElse(null);
        return new Tile.Result(
                summary,
                signal,
                reason,
                other,
                signal == Verdict.FAIL && wipes.isOffered(summary.lotId(), summary.serial()));
    }
}
