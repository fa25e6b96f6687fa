package org.epdinspect.service.cli;

import org.epdinspect.service.http.ServerSettings;
import org.epdinspect.service.serial.ScannerSettings;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.DatabaseSettings;
import org.epdinspect.service.storage.StorageSettings;

/** Reads every section once, so that a mistake is reported before anything starts. */
final class SettingsCheck {
    private SettingsCheck() {}

    static void all(Settings settings) {
        StationSettings.from(settings);
        ServerSettings.from(settings);
        StorageSettings.from(settings);
        DatabaseSettings.from(settings);
        ScannerSettings.from(settings);
    }
}
