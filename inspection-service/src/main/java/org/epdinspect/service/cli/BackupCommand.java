package org.epdinspect.service.cli;

import java.nio.file.Path;
import org.epdinspect.service.backup.Backup;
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

    @Override
    public void run() {
        int files = Backup.write(data.folder(), data.settings(), out);
        spec.commandLine().getOut().println("Wrote " + files + " files to " + out);
    }
}
