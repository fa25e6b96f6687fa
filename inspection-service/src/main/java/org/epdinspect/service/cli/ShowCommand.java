package org.epdinspect.service.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epdinspect.panel.driver.Refresh;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.calibration.CalibrationFolder;
import org.epdinspect.service.cycle.Seat;
import org.epdinspect.service.nest.Fixture;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.nest.SimulatedLine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "show", description = "Puts one pattern on a module, and leaves it asleep and unpowered.")
final class ShowCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOptions data;

    @Option(names = "--model", required = true, paramLabel = "ID", description = "The module in the nest.")
    private String model;

    @Option(
            names = "--pattern",
            required = true,
            paramLabel = "NAME",
            description = "black, red, checker, bars-h, bars-v or white.")
    private String patternName;

    @Option(names = "--nest", paramLabel = "NAME", description = "Needed if there are several.")
    private @Nullable String nest;

    @Option(
            names = "--photo",
            paramLabel = "FILE",
            description = "Also photograph the module, into this file, in the camera's format.")
    private @Nullable Path photo;

    @Option(names = "--simulate", description = "Use a simulated nest.")
    private boolean simulate;

    @Override
    public Integer call() {
        Profiles profiles = Profiles.load(data.folder().profiles());
        Profile profile = profiles.get(model);
        TestPattern pattern = patternFor(profile);
        return Workbench.use(data, profiles, simulate, fixtures -> {
            Fixture fixture = chosen(fixtures);
            fixtures.connect();
            new CalibrationFolder(data.folder()).setCameras(fixtures.all());
            show(fixture, fixture.seat(profile, SimulatedLine.REFERENCE), pattern);
            return ExitCode.OK;
        });
    }

    private void show(Fixture fixture, Seat seat, TestPattern pattern) {
        Refresh refresh = seat.panel().show(seat.profile().frame(pattern));
        spec.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "Nest %s%s shows %s. The refresh took %.1f s.%n",
                        fixture.name(),
                        simulate ? " (simulated)" : "",
                        pattern.id(),
                        refresh.took().toMillis() / 1000.0);
        if (photo != null) {
            byte[] file = seat.camera().capture(pattern).bytes();
            try {
                Files.write(photo, file);
            } catch (IOException e) {
                throw new BadInput("{0} cannot be written: {1}", "无法写入 {0}：{1}", photo, e);
            }
        }
    }

    private TestPattern patternFor(Profile profile) {
        List<TestPattern> possible = Stream.of(TestPattern.values())
                .filter(pattern -> pattern != TestPattern.RED || profile.inks().contains(Ink.RED))
                .toList();
        return TestPattern.named(patternName)
                .filter(possible::contains)
                .orElseThrow(() -> new BadInput(
                        "{0} cannot show \"{1}\". Its patterns are: {2}.",
                        "{0} 无法显示“{1}”。可用的画面：{2}。",
                        profile.id(),
                        patternName,
                        possible.stream().map(TestPattern::id).collect(Collectors.joining(", "))));
    }

    private Fixture chosen(Fixtures fixtures) {
        fixtures.requireAny();
        if (nest == null && fixtures.all().size() > 1) {
            throw new BadInput("Name the nest with --nest: {0}.", "请用 --nest 指明工位：{0}。", fixtures.names());
        }
        return nest == null ? fixtures.all().get(0) : fixtures.named(nest);
    }
}
