package org.epdinspect.service.server;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.scheduler.Scheduler;
import jakarta.inject.Singleton;
import org.epdinspect.service.access.EntryLinks;
import org.epdinspect.service.http.ServerSettings;
import org.epdinspect.service.settings.Release;
import org.epdinspect.service.settings.RunMode;

/** Starts the periodic work, and tells the person at the console where the running server is and how to get in. */
@Singleton
final class Greeting implements QuarkusApplication {
    private final EntryLinks links;
    private final Scheduler scheduler;

    Greeting(EntryLinks links, Scheduler scheduler) {
        this.links = links;
        this.scheduler = scheduler;
    }

    @Override
    public int run(String... args) {
        scheduler.resume();
        Launch launch = Server.opened().launch();
        String address = addressOf(launch.server());
        System.err.println("epd-inspect " + Release.VERSION + " is serving "
                + launch.folder().root() + " at " + address);
        if (launch.mode() == RunMode.DEMO) {
            System.out.println("Open the demo (simulated; Ctrl+C ends it): " + address + links.issueDemoPath());
        } else {
            links.issueSetUpPath()
                    .ifPresent(path -> System.out.println(
                            "Create the first admin account with this one-time link: " + address + path));
        }
        Quarkus.waitForExit();
        return 0;
    }

    private static String addressOf(ServerSettings server) {
        String host = server.host().equals("0.0.0.0") || server.host().equals("::") ? "localhost" : server.host();
        return (server.tls() == null ? "http://" : "https://") + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + server.port();
    }
}
