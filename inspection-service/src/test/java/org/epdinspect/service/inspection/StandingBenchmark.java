package org.epdinspect.service.inspection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.epdinspect.service.storage.DurableFiles;

/**
 * {@code bin/benchmark StandingBenchmark [SEQUENCES [WITH_RECORDS]]}: runs the model test at length, half on one
 * station and half on two with a plant server. It stops at the first disagreement with the oracle, and prints its steps.
 */
public final class StandingBenchmark {
    /** Beyond those of the test. */
    private static final long FIRST_SEED = 1_000_000;

    private StandingBenchmark() {}

    public static void main(String[] args) throws IOException {
        int pure = args.length > 0 ? Integer.parseInt(args[0]) : 100_000;
        int real = args.length > 1 ? Integer.parseInt(args[1]) : 0;
        for (int stations : List.of(1, 2)) {
            report("pure", stations, pure / 2, () -> new PureFloor(stations));
            if (real > 0) {
                Path home = Files.createTempDirectory("epd-standing");
                try (RealFloor floor = new RealFloor(home, stations)) {
                    report("real", stations, real / 2, () -> floor);
                } finally {
                    DurableFiles.deleteTree(home);
                }
            }
        }
    }

    private static void report(String kind, int stations, int sequences, Supplier<Floor> floor) {
        long acceptable = LongStream.range(FIRST_SEED, FIRST_SEED + sequences)
                .filter(seed -> Sequence.run(floor.get(), seed))
                .count();
        System.out.printf(
                "%s, %d station(s): %,d sequences agree with the oracle; %,d lots could be accepted%n",
                kind, stations, sequences, acceptable);
    }
}
