package org.epdinspect.service.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import org.epdinspect.rules.fault.LibraryFault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.settings.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;

/** Parses the command line before Quarkus starts, so only {@code serve} and {@code demo} pay for a server. */
@QuarkusMain
@Command(
        name = "epd-inspect",
        description = "A factory inspection station for e-paper modules.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            SimulateCommand.class,
            CalibrateCommand.class,
            AnalyzeCommand.class,
            ModelsCommand.class,
            DoctorCommand.class,
            ShowCommand.class,
            SamplingPlanCommand.class,
            TokenCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Main {
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"epd-inspect " + Release.VERSION};
        }
    }

    private Main() {}

    public static void main(String[] args) {
        try {
            System.exit(commandLine().execute(args));
        } catch (LinkageError library) {
            System.err.println("epd-inspect: " + LibraryFault.of(library).getMessage());
            System.exit(ExitCode.ERROR);
        }
    }

    /** Commands print through {@code spec.commandLine().getOut()} and {@code getErr()}, so tests can run them in place. */
    static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(Main::report);
    }

    private static int report(Exception failure, CommandLine command, ParseResult parsed) {
        if (failure instanceof BadInput || failure instanceof Refusal || failure instanceof StationFault) {
            command.getErr().println("epd-inspect: " + failure.getMessage());
        } else {
            failure.printStackTrace(command.getErr());
        }
        command.getErr().flush();
        return failure instanceof BadInput || failure instanceof Refusal ? ExitCode.WRONG_CALL : ExitCode.ERROR;
    }
}
