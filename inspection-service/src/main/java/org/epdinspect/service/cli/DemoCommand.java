package org.epdinspect.service.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import org.epdinspect.service.http.ServerSettings;
import org.epdinspect.service.server.Launch;
import org.epdinspect.service.server.Server;
import org.epdinspect.service.settings.RunMode;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description =
                "Serves a simulated station with sample lots on loopback, and prints a link that signs in. Nothing is kept.")
final class DemoCommand implements Callable<Integer> {
    @Option(names = "--port", paramLabel = "N", description = "Default: 8080. 0 picks a free one.")
    private @Nullable Integer port;

    @Override
    public Integer call() throws IOException {
        ServerSettings server = ServerSettings.DEFAULT.onPort(port);
        Settings settings = Settings.parse("demo", "{station: {name: demo-station}, storage: {minFreeMb: 50}}");
        DataFolder folder = new DataFolder(Files.createTempDirectory("epd-inspect-demo-"));
        return Server.run(new Launch(folder, settings, server, RunMode.DEMO));
    }
}
