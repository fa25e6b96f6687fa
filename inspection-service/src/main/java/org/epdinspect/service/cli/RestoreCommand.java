package org.epdinspect.service.cli;

import java.nio.file.Path;
import java.time.Clock;
import org.epdinspect.service.backup.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "restore",
        description =
                "Makes a data folder from a backup. The folder must be new or empty, and so must a PostgreSQL database.")
final class RestoreCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOptions data;

    @Parameters(paramLabel = "FILE", description = "A file that \"backup\" wrote.")
    private Path backup;

    @Option(names = "--records-only", description = "Leaves the pictures out, and so needs no earlier backup.")
    private boolean recordsOnly;

    @Override
    public void run() {
        long pictures =
                Restore.into(data.folder(), backup, data.namedSettings().orElse(null), Clock.systemUTC(), recordsOnly);
        spec.commandLine()
                .getOut()
                .println("Restored " + backup + " into " + data.folder().root() + ", with " + pictures + " pictures");
    }
}
