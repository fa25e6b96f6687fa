package org.epdinspect.service.cli;

import java.util.concurrent.Callable;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.http.ServerSettings;
import org.epdinspect.service.server.Launch;
import org.epdinspect.service.server.Server;
import org.epdinspect.service.settings.RunMode;
import org.epdinspect.service.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the station, or a plant server.")
final class ServeCommand implements Callable<Integer> {
    @Mixin
    private DataOptions data;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "Default: the settings file's port, or 8080. 0 picks a free one.")
    private @Nullable Integer port;

    @Option(names = "--simulate", description = "Use a calibrated, simulated nest without refresh delays.")
    private boolean simulate;

    @Override
    public Integer call() {
        Settings settings = data.settings();
        SettingsCheck.all(settings);
        Profiles.load(data.folder().profiles());
        if (!simulate) {
            SettingsCheck.hardware(settings);
        }
        ServerSettings server = ServerSettings.from(settings).onPort(port);
        return Server.run(new Launch(data.folder(), settings, server, simulate ? RunMode.SIMULATED : RunMode.HARDWARE));
    }
}
