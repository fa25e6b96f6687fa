package org.epdinspect.service.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a program that a test needs. Without it the test skips, or fails where {@code CI} is set. */
public final class Programs {
    private Programs() {}

    /** The first of these names on the PATH. */
    public static Path require(String... names) {
        return require(List.of(), names);
    }

    static Path require(List<Path> furtherFolders, String... names) {
        List<Path> folders = Stream.concat(
                        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .map(Path::of),
                        furtherFolders.stream())
                .toList();
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> folders.stream().map(folder -> folder.resolve(name)))
                .filter(Files::isExecutable)
                .findFirst();
        String missing = names[0] + " is not installed; .ci/run installs it";
        assumeTrue(found.isPresent() || System.getenv("CI") != null, missing);
        return found.orElseThrow(() -> new AssertionError(missing));
    }
}
