package org.epdinspect.service.cli;

import java.io.PrintWriter;
import java.time.Clock;
import java.util.concurrent.Callable;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.doctor.Diagnosis;
import org.epdinspect.service.doctor.Doctor;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.settings.StationSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "doctor",
        description =
                "Checks devices, permissions, wiring, focus, exposure, resolution, calibrations and the disk, and gives each problem's cure.",
        footer = "%nExits with 0 if it found no problem, and with 1 otherwise.")
final class DoctorCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOptions data;

    @Option(
            names = "--model",
            paramLabel = "ID",
            description =
                    "The good module that you have put in each nest. Without it nothing is powered, and the wiring is not checked.")
    private @Nullable String model;

    @Option(names = "--nest", paramLabel = "NAME", description = "Check only this nest.")
    private @Nullable String nest;

    @Option(names = "--simulate", description = "Check a simulated nest.")
    private boolean simulate;

    private int problems;

    @Override
    public Integer call() {
        Profiles profiles = Profiles.load(data.folder().profiles());
        Profile profile = model == null ? null : profiles.get(model);
        Settings settings = data.settings();
        Language language = StationSettings.from(settings).language();
        Doctor doctor =
                new Doctor(data.folder(), settings, profiles, Clock.systemUTC(), found -> print(found, language));
        Workbench.use(data, profiles, simulate, fixtures -> {
            doctor.examine(fixtures, nest, profile);
            return problems;
        });
        Text total = problems == 0
                ? new Text("No problem found.", "未发现问题。")
                : Text.of("Problems found: {0}.", "发现 {0} 个问题。", problems);
        spec.commandLine().getOut().println(total.in(language));
        return problems == 0 ? ExitCode.OK : ExitCode.NOT_PASSED;
    }

    private void print(Diagnosis found, Language language) {
        problems += found.state() == Diagnosis.State.PROBLEM ? 1 : 0;
        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                "%-8s %s: %s%n",
                found.state(), found.topic().in(language), found.reading().in(language));
        Text cure = found.cure();
        if (cure != null) {
            out.println("         -> " + cure.in(language));
        }
        out.flush();
    }
}
