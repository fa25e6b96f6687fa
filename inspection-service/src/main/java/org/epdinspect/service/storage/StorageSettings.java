package org.epdinspect.service.storage;

import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The {@code storage} section.
 *
 * @param minFreeMb no cycle starts with less free space; leave room for one unit on every nest
 * @param keepPassPicturesDays absent to keep them for ever
 */
public record StorageSettings(long minFreeMb, @Nullable Integer keepPassPicturesDays) {
    public StorageSettings {
        Fields.within(Text.verbatim("minFreeMb"), (double) minFreeMb, 0, 1e9);
        if (keepPassPicturesDays != null) {
            Fields.within(Text.verbatim("keepPassPicturesDays"), keepPassPicturesDays, 1, 36_500);
        }
    }

    public static StorageSettings from(Settings settings) {
        return settings.section("storage", StorageSettings.class, new StorageSettings(500, null));
    }
}
