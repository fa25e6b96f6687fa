package org.epdinspect.service.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.epdinspect.service.storage.DurableFiles;

/** {@code bin/benchmark KillBenchmark [KILLS]} exits with 1 if anything was lost or doubled. */
public final class KillBenchmark {
    private KillBenchmark() {}

    public static void main(String[] args) throws IOException {
        int kills = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        Path home = Files.createTempDirectory("epd-kills");
        KillTrial.Outcome outcome;
        try (KillTrial trial = new KillTrial(home)) {
            Random random = new Random(1);
            List<KillTrial.Moment> moments = List.of(KillTrial.Moment.values());
            for (int kill = 1; kill <= kills; kill++) {
                trial.killOnce(moments.get(kill % moments.size()), random);
                System.err.println("kill " + kill + " of " + kills);
            }
            outcome = trial.check();
        }
        System.out.printf(
                "%d kills: %d results answered, of which %d are the ERROR of an interrupted cycle; %d lots answered; %d faults%n",
                kills,
                outcome.answered(),
                outcome.interrupted(),
                outcome.lotsAnswered(),
                outcome.faults().size());
        outcome.faults().forEach(System.out::println);
        if (!outcome.faults().isEmpty()) {
            System.out.println("The data folder is kept in " + home);
            System.exit(1);
        }
        DurableFiles.deleteTree(home);
    }
}
