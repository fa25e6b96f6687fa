package org.epdinspect.service.plant;

import java.util.Optional;
import org.epdinspect.service.remote.Remote;
import org.epdinspect.service.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The {@code plant} section of a station that forwards to a plant server.
 *
 * @param token made on the plant server, with the role {@code station}
 */
public record PlantSettings(
        String url, String token, @Nullable String certificate) {
    public PlantSettings {
        Remote.check(url, token, certificate);
    }

    public static Optional<PlantSettings> from(Settings settings) {
        return settings.optional("plant", PlantSettings.class);
    }

    Remote remote() {
        return new Remote(url, token, certificate);
    }
}
