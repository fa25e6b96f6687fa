package org.epdinspect.service.standin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;

/** A plant's own revisions of the built-in profiles, with short refreshes and without the checker. */
final class QuickProfiles {
    private QuickProfiles() {}

    static Profile save(Path data, String model) throws IOException {
        Profile builtIn = Profiles.builtIn().get(model);
        Path folder = Files.createDirectories(data.resolve("profiles"));
        Files.writeString(
                folder.resolve(model + ".yaml"),
                builtIn.source()
                        .replaceFirst("(?m)^revision: \\d+", "revision: " + (builtIn.revision() + 1))
                        .replaceFirst("checker, ", "")
                        .replaceFirst("refresh-time: [\\d.]+ s", "refresh-time: 2 s")
                        .replaceFirst("settle-time: [\\d.]+ s", "settle-time: 0.1 s"));
        return Profiles.load(folder).get(model);
    }
}
