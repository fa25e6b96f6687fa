package org.epdinspect.service.inspection;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.Attempt;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.Recount;
import org.epdinspect.service.lot.Standing;
import org.epdinspect.service.lot.UnitStanding;
import org.epdinspect.service.testing.Captures;

/** The pure functions alone, over event logs in memory. */
final class PureFloor implements Floor {
    /** A result with its lineage, or a review of one. */
    private record Logged(Inspection result, Lineage lineage, Review review, int origin) {}

    private final int stations;
    private final List<List<Logged>> logs = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private final Instant[] clocks = {Instant.EPOCH, Instant.EPOCH, Instant.EPOCH};
    private final int[] sent = new int[2];
    private final int[] heard = new int[2];
    private long ids;
    private int size;
    private int sample;

    PureFloor(int stations) {
        this.stations = stations;
    }

    @Override
    public int stations() {
        return stations;
    }

    @Override
    public int open(int lotSize, Coverage coverage) {
        size = lotSize;
        sample = coverage == Coverage.FULL ? 0 : lotSize - 1;
        return sample;
    }

    @Override
    public UUID scan(int station, String serial, Capture given) {
        Capture capture = given == null ? Captures.ERROR : given;
        UUID id = new UUID(0, ++ids);
        Instant now = tick(station);
        Summary summary = new Summary(
                id, "L", serial, "", 1, "line-" + station, "1", "", false, now, now, null, null, null, false);
        Evidence evidence = new Evidence(
                1,
                "",
                null,
                capture.measurements(),
                capture.judgement(),
                capture.fault(),
                List.of(),
                Map.of(),
                Map.of());
        List<UUID> earlier = history(station, serial).entries().stream()
                .map(entry -> entry.summary().id())
                .toList();
        logs.get(station)
                .add(new Logged(
                        new Inspection(summary, evidence, List.of()),
                        new Lineage(earlier, heard[station], false),
                        null,
                        station));
        return id;
    }

    @Override
    public boolean review(int server, UUID attempt, Verdict verdict) {
        Inspection result = logs.get(server).stream()
                .map(Logged::result)
                .filter(one -> one.summary().id().equals(attempt))
                .findFirst()
                .orElse(null);
        if (result == null) {
            return false;
        }
        boolean fault = result.evidence().fault() != null;
        List<Review> live = new ReviewLog(result.evidence(), reviews(server, result)).live();
        Review last = live.isEmpty() ? null : live.get(live.size() - 1);
        String account = "qa-" + server;
        if (verdict == null ? last == null || !last.account().equals(account) : verdict == Verdict.PASS && fault) {
            return false;
        }
        Severity defectClass = verdict != Verdict.FAIL ? null : fault ? Severity.MA : Severity.MI;
        Review review = new Review(
                tick(server),
                account,
                account,
                "",
                verdict == null ? null : new Review.Decision(verdict, defectClass),
                null,
                new UUID(1, ++ids),
                history(server, result.summary().serial()).known(),
                verdict == null ? last.id() : null);
        logs.get(server).add(new Logged(result, null, review, server));
        return true;
    }

    @Override
    public void stepClock(int server, Duration step) {
        clocks[server] = clocks[server].plus(step);
    }

    @Override
    public void exchange(int station) {
        if (stations == 1) {
            return;
        }
        List<Logged> own = logs.get(station);
        List<Logged> plant = logs.get(PLANT);
        own.subList(sent[station], own.size()).stream()
                .filter(event -> event.origin() == station)
                .forEach(plant::add);
        plant.subList(heard[station], plant.size()).stream()
                .filter(event -> event.origin() == PLANT
                        && event.result().summary().station().equals("line-" + station))
                .forEach(own::add);
        sent[station] = own.size();
        heard[station] = plant.size();
    }

    @Override
    public Verdict verdict(int server, String serial) {
        return UnitStanding.of(history(server, serial).attempts()).verdict();
    }

    @Override
    public Standing standing() {
        Map<String, List<Attempt>> units = new LinkedHashMap<>();
        logs.get(authority())
                .forEach(event -> units.computeIfAbsent(
                        event.result().summary().serial(),
                        serial -> history(authority(), serial).attempts()));
        return Recount.of(size, sample, units);
    }

    private Instant tick(int server) {
        Arrays.setAll(clocks, i -> clocks[i].plusSeconds(30));
        return clocks[server];
    }

    private UnitHistory history(int server, String serial) {
        List<Logged> log = logs.get(server);
        List<UnitHistory.Entry> entries = new ArrayList<>();
        for (int i = 0; i < log.size(); i++) {
            Logged event = log.get(i);
            Inspection result = event.result();
            if (event.review() == null && result.summary().serial().equals(serial)) {
                entries.add(new UnitHistory.Entry(
                        new Inspection(result.summary(), result.stored(), reviews(server, result)),
                        i + 1,
                        event.origin() != server,
                        event.lineage()));
            }
        }
        return new UnitHistory(entries);
    }

    private List<Review> reviews(int server, Inspection result) {
        return logs.get(server).stream()
                .filter(event -> event.review() != null
                        && event.result().summary().id().equals(result.summary().id()))
                .map(Logged::review)
                .toList();
    }
}
