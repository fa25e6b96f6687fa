package org.epdinspect.service.demo;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Room;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.demo.SampleLot.Story;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.event.Origin;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.inspection.Pictures;
import org.epdinspect.service.inspection.Recorder;
import org.epdinspect.service.inspection.Reviews;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.lot.Authority;
import org.epdinspect.service.lot.Conditions;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.Dispositions;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.lot.SwitchingStates;
import org.epdinspect.service.lot.Units;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.settings.Release;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Ids;

/** Stores one sample lot at its own past times, through the same rules as any other lot. */
@Singleton
record LotWriter(
        Database database,
        Models models,
        Lots lots,
        Units units,
        Recorder recorder,
        Pictures pictures,
        SwitchingStates switching,
        Authority authority,
        Events events,
        StationSettings station,
        Clock clock) {
    private record Turn(int unit, Capture capture) {}

    private static final String OPERATOR = "day-shift";
    private static final int NESTS = 4;
    private static final int DIRTY_NEST = 2;
    private static final int FOULED_NEST = 3;
    private static final List<Fault> FAULTS = List.of(
            new Fault(
                    "empty-nest",
                    new Text("No module was found in the nest.", "工位上未找到模组。"),
                    new Text("Seat the module and start again.", "请放好模组后重新开始。")),
            new Fault(
                    "glare",
                    new Text("A reflection covers part of the module.", "反光遮住了部分模组。"),
                    new Text("Shade the nest and start again.", "请遮挡杂光后重新开始。")));
    private static final Duration BETWEEN_STARTS = Duration.ofSeconds(31);
    private static final Duration CYCLE = Duration.ofSeconds(87);
    private static final Duration UNTIL_DECIDED = Duration.ofHours(3);
    private static final Duration UNDER_WAY_FOR = Duration.ofMinutes(45);
    private static final double UNDER_WAY_SHARE = 0.55;

    /** The lot appears whole or not at all. */
    void write(SampleLot sample, List<Capture> rendered) {
        database.change(session -> {
            Profile profile = models.profiles().get(sample.model());
            Instant opened = openingOf(sample);
            Lot lot = open(sample, profile, opened);
            List<UUID> inDoubt = new ArrayList<>();
            List<Turn> attempts = turnsOf(sample, profile, lot.requiredUnits(), rendered);
            for (int turn = 1; turn <= attempts.size(); turn++) {
                Turn attempt = attempts.get(turn - 1);
                UUID id = store(lot, profile, turn, attempt);
                if (attempt.capture().judgement().verdict() == Verdict.REVIEW) {
                    inDoubt.add(id);
                }
            }
            decide(lot, sample.story(), inDoubt);
        });
    }

    /** The rendered modules are spread among the good ones. Station errors and retests come last. */
    private static List<Turn> turnsOf(SampleLot sample, Profile profile, int required, List<Capture> rendered) {
        int count = sample.story() == Story.UNDER_WAY ? (int) (UNDER_WAY_SHARE * required) : required;
        GoodModules good = new GoodModules(profile, sample.daysAgo());
        List<Turn> turns = new ArrayList<>();
        for (int unit = 1; unit <= count; unit++) {
            boolean fouled = sample.story() == Story.FALLEN && nestOf(unit) == FOULED_NEST && unit > count / 2;
            turns.add(new Turn(
                    unit,
                    fouled
                            ? rendered.get(0)
                            : good.next(
                                    sample.story() == Story.HELD && nestOf(unit) == DIRTY_NEST && unit > count / 3)));
        }
        for (int i = 0; i < rendered.size() && sample.story() != Story.FALLEN; i++) {
            int unit = count * (2 * i + 1) / (2 * rendered.size());
            turns.set(unit - 1, new Turn(unit, rendered.get(i)));
            if (sample.story() == Story.RETESTED) {
                turns.add(new Turn(unit, good.next(false)));
            }
        }
        if (sample.story() == Story.SORTED || sample.story() == Story.UNDER_WAY) {
            Turn last =
                    turns.set(count - 1, new Turn(count, Capture.error(FAULTS.get(sample.daysAgo() % FAULTS.size()))));
            turns.add(last);
        }
        return turns;
    }

    /** Days count back from the lot under way, which just after midnight would otherwise share the day of the fall. */
    private Instant openingOf(SampleLot sample) {
        // The lot under way keeps to one calendar day, or a few of its units would join the fall of the day before.
        Instant now = clock.instant();
        Instant midnight = now.atZone(clock.getZone())
                .toLocalDate()
                .atStartOfDay(clock.getZone())
                .toInstant();
        Instant latest = (now.minus(UNDER_WAY_FOR).isBefore(midnight) ? midnight : now).minus(UNDER_WAY_FOR);
        return sample.daysAgo() == 0
                ? latest
                : LocalDate.ofInstant(latest, clock.getZone())
                        .minusDays(sample.daysAgo())
                        .atTime(LocalTime.of(8, 5).plusMinutes(sample.daysAgo() * 97L % 360))
                        .atZone(clock.getZone())
                        .toInstant();
    }

    private Lot open(SampleLot sample, Profile profile, Instant at) {
        Room room = profile.room();
        double share = 0.3 + sample.daysAgo() % 5 / 10.0;
        Conditions conditions = new Conditions(
                within(room.temperatureC(), share),
                within(room.humidityPercent(), sample.story() == Story.HELD ? 1.3 : 1 - share),
                within(room.illuminanceLux(), share));
        String lotId = DateTimeFormatter.ofPattern("'L'yyMMdd", Locale.ROOT).format(at.atZone(clock.getZone())) + "-"
                + (SampleLot.ALL.indexOf(sample) + 31);
        return lots.open(
                new NewLot(
                        lotId,
                        profile.id(),
                        sample.size(),
                        sample.supplier(),
                        sample.story().coverage(),
                        conditions),
                OPERATOR,
                at);
    }

    private static double within(Room.Range range, double share) {
        return Math.rint(range.min() + share * (range.max() - range.min()));
    }

    private static int nestOf(int number) {
        return (number - 1) % NESTS + 1;
    }

    private UUID store(Lot lot, Profile profile, int turn, Turn attempt) {
        Capture capture = attempt.capture();
        Instant started = lot.openedAt().plus(BETWEEN_STARTS.multipliedBy(turn));
        UUID id = Ids.at(started);
        List<Evidence.Picture> written = capture.photos().entrySet().stream()
                .map(photo -> {
                    try {
                        return pictures.write(
                                id,
                                photo.getKey(),
                                photo.getValue(),
                                capture.poses().get(photo.getKey()));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .toList();
        String serial = String.format(Locale.ROOT, "E%s%04d", lot.lotId().replaceAll("\\D", ""), attempt.unit());
        recorder.copy(
                new Summary(
                        id,
                        lot.lotId(),
                        serial,
                        profile.id(),
                        profile.revision(),
                        station.name(),
                        Integer.toString(nestOf(turn)),
                        OPERATOR,
                        true,
                        started,
                        started.plus(CYCLE),
                        null,
                        null,
                        null,
                        true),
                new Evidence(
                        Evidence.FORMAT,
                        Release.VERSION,
                        null,
                        capture.measurements(),
                        capture.judgement(),
                        capture.fault(),
                        written,
                        capture.chip(),
                        capture.stageMillis()),
                Origin.HERE);
        return id;
    }

    private void decide(Lot lot, Story story, List<UUID> inDoubt) {
        Clock then = Clock.fixed(lot.openedAt().plus(UNTIL_DECIDED), clock.getZone());
        AuditTrail audit = new AuditTrail(database, then);
        Reviews reviews = new Reviews(database, models, lots, units, audit, events, then);
        Dispositions dispositions = new Dispositions(database, switching, authority, audit, events, then);
        switch (story) {
            case ACCEPTED, RETESTED -> {
                inDoubt.forEach(id -> reviews.decide(
                        id,
                        Verdict.PASS,
                        null,
                        signed("Under the microscope it is a scratch on the protective film.")));
                dispositions.close(lot.lotId(), Disposition.ACCEPTED, signed("The sample is within the plan."));
            }
            case REJECTED ->
                dispositions.close(
                        lot.lotId(),
                        Disposition.REJECTED,
                        signed("Too many defective units in the sample. Returned for sorting."));
            case HELD ->
                dispositions.close(
                        lot.lotId(),
                        Disposition.HELD,
                        signed("The room was too damp, and nest 2 needs cleaning. To be sampled again."));
            case INSPECTED, SORTED, FALLEN, UNDER_WAY -> {}
        }
    }

    private static Signature signed(String reason) {
        return new Signature("qa", "qa", reason);
    }
}
