package org.epdinspect.service.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.Database;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that works on a station's data folder. */
final class DataOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data folder. Default: epd-inspect-data in your home folder.")
    private Path data = Path.of(System.getProperty("user.home"), "epd-inspect-data");

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "The settings file. Default: settings.yaml in the data folder, if it is there.")
    private @Nullable Path config;

    DataFolder folder() {
        DataFolder folder = new DataFolder(data);
        folder.checkFormat();
        return folder;
    }

    Settings settings() {
        Path standard = folder().settings();
        return namedSettings().orElseGet(() -> Files.exists(standard) ? Settings.read(standard) : Settings.NONE);
    }

    Optional<Settings> namedSettings() {
        return Optional.ofNullable(config).map(Settings::read);
    }

    /** Works whether or not the server is running. */
    Database visitDatabase() {
        return Database.visit(folder(), settings());
    }
}
