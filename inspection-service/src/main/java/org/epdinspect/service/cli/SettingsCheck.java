package org.epdinspect.service.cli;

import org.epdinspect.panel.pi.Board;
import org.epdinspect.service.http.ServerSettings;
import org.epdinspect.service.mes.MesSettings;
import org.epdinspect.service.nest.NestPlans;
import org.epdinspect.service.plant.PlantSettings;
import org.epdinspect.service.quality.Shifts;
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
        NestPlans.from(settings);
        ScannerSettings.from(settings);
        MesSettings.from(settings);
        PlantSettings.from(settings);
        Shifts.from(settings);
    }

    /** Nests on a computer without pins are an error, never a silent simulator. */
    static void hardware(Settings settings) {
        if (!NestPlans.from(settings).isEmpty()) {
            Board.requirePi();
        }
    }
}
