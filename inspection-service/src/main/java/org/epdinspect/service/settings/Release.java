package org.epdinspect.service.settings;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The software version that goes on every result. */
public final class Release {
    public static final String VERSION = readVersion();

    private Release() {}

    private static String readVersion() {
        try (InputStream in = Release.class.getResourceAsStream("/version.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
