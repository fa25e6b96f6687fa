package org.epdinspect.service.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.storage.DataFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that need models and no database. */
final class ProfileOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "A data folder whose own profiles are to be used. Default: the built-in profiles only.")
    private @Nullable Path data;

    Profiles profiles() {
        if (data == null) {
            return Profiles.builtIn();
        }
        if (!Files.isDirectory(data)) {
            throw new BadInput("{0} is not a folder.", "{0} 不是文件夹。", data);
        }
        DataFolder folder = new DataFolder(data);
        folder.checkFormat();
        return Profiles.load(folder.profiles());
    }
}
