package org.epdinspect.rules;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Reference data that lies beside the checkout. A test that needs it is skipped without it, but fails in CI. */
public final class SharedFiles {
    private SharedFiles() {}

    public static Path resolve(String name) {
        Path path = Path.of(System.getProperty("project.root"))
                .resolveSibling("shared")
                .resolve(name);
        if (System.getenv("CI") == null) {
            assumeTrue(Files.exists(path), path + " is absent");
        }
        assertTrue(Files.exists(path), path + " is absent");
        return path;
    }
}
