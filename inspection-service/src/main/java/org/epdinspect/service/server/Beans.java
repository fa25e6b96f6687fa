package org.epdinspect.service.server;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import java.time.ZoneId;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.settings.RunMode;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DurableFiles;

/** What {@link Server} opened, as beans. */
@Singleton
final class Beans {
    private final Launch launch = Server.opened().launch();

    @Produces
    DataFolder folder() {
        return launch.folder();
    }

    @Produces
    Settings settings() {
        return launch.settings();
    }

    @Produces
    RunMode mode() {
        return launch.mode();
    }

    @Produces
    @Singleton
    StationSettings station() {
        return StationSettings.from(launch.settings());
    }

    /** In whole milliseconds, so that a time reads the same before and after it is stored. */
    @Produces
    Clock clock() {
        return Clock.tickMillis(ZoneId.systemDefault());
    }

    @Produces
    @Singleton
    ObjectMapper json() {
        return Json.MAPPER;
    }

    @Produces
    @Singleton
    @Startup
    Database database() {
        return Server.opened().database();
    }

    /** Runs after every observer of the shutdown event, so cycles that are cut short can still be stored. */
    void close(@Disposes Database database) throws IOException {
        database.close();
        if (launch.mode() == RunMode.DEMO) {
            DurableFiles.deleteTree(launch.folder().root());
        }
    }
}
