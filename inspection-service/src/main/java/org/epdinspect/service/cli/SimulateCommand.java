package org.epdinspect.service.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.result.UnitResult;
import org.epdinspect.service.station.SimulatedLot;
import org.epdinspect.service.station.SimulatedLot.Trial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description = "Inspects simulated modules, and shows each verdict beside what the module was seeded with.",
        footer = "%nExits with 0 if every verdict agrees with what was seeded, 1 if not, and 3 after an ERROR.")
final class SimulateCommand implements Callable<Integer> {
    private static final int MOST_UNITS = 1_000_000;

    record Seeded(ModuleKind kind, String description, Verdict verdict, boolean agrees) {}

    record Line(@JsonUnwrapped UnitResult result, Seeded seeded, String nest, Map<String, Long> stageMillis) {}

    @Spec
    private CommandSpec spec;

    @Mixin
    private ProfileOptions models;

    @Option(
            names = "--model",
            required = true,
            paramLabel = "ID",
            description = "A built-in model, or one in the data folder.")
    private String model;

    @Option(
            names = "--units",
            required = true,
            paramLabel = "N",
            description = "How many modules. Every third has a flaw of another kind.")
    private int units;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same modules. Default: 1.")
    private long seed = 1;

    @Option(names = "--nests", paramLabel = "N", description = "1 to 8. Default: 1.")
    private int nests = 1;

    @Option(names = "--real-time", description = "Keep the datasheet's refresh times.")
    private boolean realTime;

    @Option(names = "--json", description = "Print one line of JSON a unit.")
    private boolean json;

    private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    private int agreeing;

    @Override
    public Integer call() {
        Fields.within(Text.verbatim("number of units"), units, 1, MOST_UNITS);
        Fields.within(Text.verbatim("number of nests"), nests, 1, Fixtures.MOST_NESTS);
        Profiles profiles = models.profiles();
        Profile profile = profiles.get(model);
        PrintWriter err = spec.commandLine().getErr();
        err.println("Calibrating the simulated camera for " + profile.id());
        SimulatedLot lot = new SimulatedLot(profiles, profile, seed);

        long start = System.nanoTime();
        lot.run(units, nests, realTime, trial -> print(profile, trial));
        double seconds = (System.nanoTime() - start) / 1e9;
        err.printf(
                Locale.ROOT,
                "%d simulated units in %.1f s: %s. %d of %d agree with what was seeded.%n",
                units,
                seconds,
                counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .collect(Collectors.joining(", ")),
                agreeing,
                units);
        if (counts.containsKey(Verdict.ERROR)) {
            return ExitCode.ERROR;
        }
        return agreeing == units ? ExitCode.OK : ExitCode.NOT_PASSED;
    }

    private void print(Profile profile, Trial trial) {
        Capture capture = trial.capture();
        SimulatedModule module = trial.module();
        UnitResult result = UnitResult.of(
                trial.serial(),
                profile.id(),
                profile.revision(),
                true,
                capture.measurements(),
                capture.judgement(),
                capture.fault());
        Seeded seeded = new Seeded(module.kind(), module.description(), module.expectedVerdict(), trial.agrees());
        counts.merge(result.verdict(), 1, Integer::sum);
        agreeing += seeded.agrees() ? 1 : 0;

        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(Json.write(new Line(result, seeded, trial.nest(), capture.stageMillis())));
        } else {
            out.println(result.summary());
            out.println("    seeded: " + seeded.description()
                    + (seeded.agrees() ? "" : ". DISAGREES: it should be " + seeded.verdict()));
        }
        out.flush();
    }
}
