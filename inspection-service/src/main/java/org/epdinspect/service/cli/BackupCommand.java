package org.epdinspect.service.cli;

import java.nio.file.Path;
import org.epdinspect.service.backup.Backup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "backup",
        description =
                "Copies the records, pictures, calibrations, profiles and settings into one zip file. The server may keep running.")
final class BackupCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOptions data;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "A new file outside the data folder.")
    private Path out;

    @Option(
            names = "--since",
            paramLabel = "FILE",
            description = "An earlier backup, whose pictures are not copied again. Keep both files in one folder.")
    private @Nullable Path since;

    @Option(names = "--records-only", description = "Copies everything but the pictures.")
    private boolean recordsOnly;

    @Override
    public void run() {
        int files = Backup.write(data.folder(), data.settings(), out, since, recordsOnly);
        spec.commandLine().getOut().println("Wrote " + files + " files to " + out);
    }
}
