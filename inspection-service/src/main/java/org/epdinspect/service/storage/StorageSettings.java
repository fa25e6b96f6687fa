package org.epdinspect.service.storage;

import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The {@code storage} section.
 *
 * @param minFreeMb no cycle starts with less free space; leave room for one unit on every nest
 * @param keepPassPicturesDays absent to keep them for ever
 * @param keepPassPicturesPercent the share of older passes that keep their pictures all the same
 * @param keepSmallPassPictures whether the other older passes keep strongly compressed copies
 */
public record StorageSettings(
        long minFreeMb,
        @Nullable Integer keepPassPicturesDays,
        @Nullable Double keepPassPicturesPercent,
        @Nullable Boolean keepSmallPassPictures) {
    public StorageSettings {
        Fields.within(Text.verbatim("minFreeMb"), (double) minFreeMb, 0, 1e9);
        if (keepPassPicturesDays != null) {
            Fields.within(Text.verbatim("keepPassPicturesDays"), keepPassPicturesDays, 1, 36_500);
        } else if (keepPassPicturesPercent != null || keepSmallPassPictures != null) {
            throw new BadInput(
                    "Set keepPassPicturesDays too. It says how long every pass keeps its pictures as they are.",
                    "请同时设置 keepPassPicturesDays，即每个合格品的原图保留多少天。");
        }
        if (keepPassPicturesPercent != null) {
            Fields.within(Text.verbatim("keepPassPicturesPercent"), keepPassPicturesPercent, 0, 100);
        }
    }

    public StorageSettings(long minFreeMb, @Nullable Integer keepPassPicturesDays) {
        this(minFreeMb, keepPassPicturesDays, null, null);
    }

    public static StorageSettings from(Settings settings) {
        return settings.section("storage", StorageSettings.class, new StorageSettings(500, null));
    }
}
