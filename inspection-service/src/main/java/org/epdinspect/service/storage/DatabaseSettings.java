package org.epdinspect.service.storage;

import java.util.Optional;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The {@code database} section, which chooses PostgreSQL in place of the data folder's own H2. */
public record DatabaseSettings(
        String url, String user, @Nullable String password) {
    public DatabaseSettings {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new BadInput(
                    "The url must look like jdbc:postgresql://HOST:5432/DATABASE.",
                    "url 必须形如 jdbc:postgresql://HOST:5432/DATABASE。");
        }
    }

    public static Optional<DatabaseSettings> from(Settings settings) {
        return settings.optional("database", DatabaseSettings.class);
    }
}
