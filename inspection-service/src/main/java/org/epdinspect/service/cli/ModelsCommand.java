package org.epdinspect.service.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.profile.BuiltInUpdate;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.json.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "models", description = "Lists the models with the revision in force, or prints one model's profile.")
final class ModelsCommand implements Callable<Integer> {
    private record Line(
            String model,
            int revision,
            boolean builtIn,
            String maker,
            List<Ink> inks,
            int columns,
            int rows,
            String chip) {
        static Line of(Profile profile) {
            return new Line(
                    profile.id(),
                    profile.revision(),
                    Profiles.isBuiltIn(profile),
                    profile.maker(),
                    profile.inks(),
                    profile.geometry().columns(),
                    profile.geometry().rows(),
                    profile.chip().controller().name());
        }
    }

    @Spec
    private CommandSpec spec;

    @Mixin
    private ProfileOptions models;

    @Parameters(
            arity = "0..1",
            paramLabel = "ID",
            description = "Prints this model's profile as YAML, to copy and change.")
    private @Nullable String id;

    @Option(names = "--json", description = "Prints one line of JSON a model.")
    private boolean json;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        Profiles profiles = models.profiles();
        List<Profile> chosen = id == null ? profiles.all() : List.of(profiles.get(id));
        if (json) {
            chosen.forEach(profile -> out.println(Json.write(Line.of(profile))));
        } else if (id != null) {
            out.print(chosen.get(0).source());
        } else {
            table(chosen, out);
        }
        out.flush();
        for (Profile profile : chosen) {
            BuiltInUpdate.of(profile)
                    .ifPresent(update -> spec.commandLine()
                            .getErr()
                            .printf(
                                    "%s has a newer built-in revision, %d. The model's page shows what it would change.%n",
                                    profile.id(), update.builtIn().revision()));
        }
        return ExitCode.OK;
    }

    private static void table(List<Profile> profiles, PrintWriter out) {
        int width = profiles.stream()
                .mapToInt(profile -> profile.id().length())
                .max()
                .orElseThrow();
        String row = "%-" + width + "s  %-14s  %-17s  %-9s  %-7s  %s%n";
        out.print(row.formatted("MODEL", "REVISION", "INKS", "PIXELS", "CHIP", "MAKER"));
        for (Line line : profiles.stream().map(Line::of).toList()) {
            out.print(row.formatted(
                    line.model,
                    line.revision + (line.builtIn ? " (built in)" : ""),
                    line.inks.stream().map(Ink::id).collect(Collectors.joining(", ")),
                    line.columns + " x " + line.rows,
                    line.chip,
                    line.maker));
        }
    }
}
