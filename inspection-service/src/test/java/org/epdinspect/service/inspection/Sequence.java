package org.epdinspect.service.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.stream.IntStream;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.Standing;
import org.epdinspect.service.testing.Captures;

/** One lot's random life on a {@link Floor}, checked against the {@link Oracle}. */
final class Sequence {
    private static final int LOT_SIZE = 4;
    private static final int SERIALS = 5;
    private static final Map<Oracle.Seen, Capture> CAPTURES = Map.of(
            Oracle.Seen.GOOD, Captures.PASS,
            Oracle.Seen.GOOD_WITH_CHECKLIST, checklist(),
            Oracle.Seen.SPOT, Captures.MINOR,
            Oracle.Seen.BUBBLES, checklist("bubbles"),
            Oracle.Seen.CRACK, Captures.MAJOR,
            Oracle.Seen.TORN_CABLE, checklist("flex-cable"),
            Oracle.Seen.DOUBT, Captures.REVIEW,
            Oracle.Seen.FAULT, Captures.ERROR);

    private final Floor floor;
    private final Random random;
    private final List<String> steps = new ArrayList<>();
    private Oracle oracle = new Oracle();
    private Oracle backedUp;
    private boolean restored;

    /** Whether the order of two stations' work can be in doubt. If not, the plant's verdicts must be exact too. */
    private final boolean unreliable;

    private Sequence(Floor floor, long seed) {
        this.floor = floor;
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.unreliable = floor.stations() == 1 || seed % 3 != 0;
    }

    /** Says whether the lot could be accepted in the end. */
    static boolean run(Floor floor, long seed) {
        Sequence sequence = new Sequence(floor, seed);
        try {
            return sequence.run();
        } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(
                    "Seed " + seed + ", " + floor.stations() + " stations:\n" + String.join("\n", sequence.steps) + "\n"
                            + e.getMessage(),
                    e);
        }
    }

    private static Capture checklist(String... failed) {
        return Captures.of(Captures.CLEAN.withChecklist(List.of(failed)));
    }

    private boolean run() {
        int sample = floor.open(LOT_SIZE, random.nextBoolean() ? Coverage.FULL : Coverage.SAMPLE);
        double goodShare = random.nextBoolean() ? 0.3 : 0.8;
        for (int left = 6 + random.nextInt(24); left > 0; left--) {
            step(goodShare);
            if (!unreliable) {
                settle();
            }
        }
        settle();
        boolean exact = isExact();
        oracle.serials().forEach(serial -> check(serial, exact));
        Standing standing = floor.standing();
        boolean acceptable = standing.obstacles().isEmpty();
        if (floor.stations() == 1) {
            assertThat(acceptable).as("acceptable: %s", standing).isEqualTo(oracle.mayAccept(LOT_SIZE, sample));
        } else if (acceptable && exact) {
            assertThat(oracle.mayAccept(LOT_SIZE, sample)).as("may be accepted").isTrue();
        }
        if (acceptable && exact) {
            assertThat((long) standing.shippable())
                    .as("in the cartons")
                    .isLessThanOrEqualTo(oracle.mostShipped(LOT_SIZE));
        }
        return acceptable;
    }

    private void step(double goodShare) {
        int station = random.nextInt(floor.stations());
        String serial = "S" + random.nextInt(SERIALS);
        int dice = random.nextInt(100);
        if (dice < 50 || oracle.tries.isEmpty()) {
            Oracle.Seen seen = random.nextDouble() < goodShare ? Oracle.Seen.GOOD : pick(List.of(Oracle.Seen.values()));
            scan(station, serial, seen, CAPTURES.get(seen));
        } else if (dice < 78) {
            review(pick(oracle.tries));
        } else if (dice < 85 && unreliable) {
            int server = random.nextBoolean() ? station : floor.authority();
            Duration step = Duration.ofMinutes(random.nextInt(6000) - 4000);
            steps.add("clock of " + server + " steps by " + step);
            floor.stepClock(server, step);
        } else if (dice < 97) {
            steps.add("station " + station + " exchanges");
            floor.exchange(station);
        } else if (dice < 98) {
            scan(station, serial, Oracle.Seen.FAULT, null);
        } else if (unreliable) {
            backUpOrRestore(serial);
        }
    }

    private void scan(int station, String serial, Oracle.Seen seen, Capture capture) {
        UUID id = floor.scan(station, serial, capture);
        steps.add("station " + station + " scans " + serial + ": " + (capture == null ? "restart" : seen) + " " + id);
        if (id != null) {
            oracle.scanned(id, serial, station, seen);
            checkAlone(serial);
        }
    }

    private void review(Oracle.Try attempt) {
        // QA at a station knows nothing of the other station's attempts, which leaves the plant's verdict the worse.
        boolean seesAll = oracle.of(attempt.serial()).stream().allMatch(other -> other.station() == attempt.station());
        int server = random.nextBoolean() && (unreliable || seesAll) ? attempt.station() : floor.authority();
        Verdict verdict = pick(Arrays.asList(Verdict.PASS, Verdict.PASS, Verdict.FAIL, Verdict.ERROR, null));
        boolean done = floor.review(server, attempt.id(), verdict);
        steps.add("QA on " + server + " gives " + verdict + " to " + attempt.id() + (done ? "" : ": refused"));
        if (floor.stations() == 1) {
            boolean allowed = verdict == null
                    ? attempt.word() != null
                    : verdict != Verdict.PASS || attempt.seen() != Oracle.Seen.FAULT;
            assertThat(done).as("allowed").isEqualTo(allowed);
        }
        if (done && verdict == null) {
            oracle.tookBack(attempt, server);
        } else if (done) {
            oracle.decided(attempt, verdict, server, isExact());
        }
        checkAlone(attempt.serial());
    }

    /** A lone station forgets what came after its backup. A plant server has been sent that, and keeps it. */
    private void backUpOrRestore(String serial) {
        if (backedUp == null) {
            UUID id = floor.backUp(serial);
            if (id != null) {
                steps.add("backup during a cycle on " + serial + " that passes: " + id);
                backedUp = oracle.copy();
                backedUp.scanned(id, serial, 0, Oracle.Seen.FAULT);
                oracle.scanned(id, serial, 0, Oracle.Seen.GOOD);
            }
        }
        if (backedUp != null && !restored) {
            IntStream.range(0, 3).forEach(i -> scan(0, "S" + i, Oracle.Seen.CRACK, Captures.MAJOR));
            settle();
            steps.add("restore");
            floor.restore();
            restored = true;
            oracle = floor.stations() == 1 ? backedUp : oracle;
        }
    }

    private boolean isExact() {
        return floor.stations() == 1 || !unreliable;
    }

    private void settle() {
        for (int round = 0; round < 2; round++) {
            IntStream.range(0, floor.stations()).forEach(floor::exchange);
        }
    }

    private void checkAlone(String serial) {
        if (floor.stations() == 1) {
            check(serial, true);
        }
    }

    private void check(String serial, boolean exact) {
        Verdict verdict = floor.verdict(floor.authority(), serial);
        if (verdict == Verdict.PASS) {
            assertThat(oracle.evidence(serial))
                    .as("the evidence for %s", serial)
                    .last()
                    .matches(last -> last.verdict() == Verdict.PASS);
        }
        if (exact || verdict == Verdict.PASS) {
            assertThat(verdict).as(serial).isEqualTo(oracle.verdict(serial));
        }
        List<Integer> stations =
                oracle.of(serial).stream().map(Oracle.Try::station).distinct().toList();
        if (floor.stations() > 1 && stations.size() == 1 && !restored) {
            assertThat(floor.verdict(stations.get(0), serial))
                    .as("%s on its one station", serial)
                    .isEqualTo(verdict);
        }
    }

    private <T> T pick(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }
}
