package org.epdinspect.service.server;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.http.ServerSettings;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.storage.Database;
import org.jspecify.annotations.Nullable;

/** Opens what can be refused with a plain message, then hands over to Quarkus. */
public final class Server {
    record Opened(Launch launch, Database database) {}

    /** Quarkus takes no arguments for its beans, so {@link Beans} picks them up here. */
    private static @Nullable Opened opened;

    private Server() {}

    /** Returns the exit code once the server has stopped. If it cannot start, the exception says why in one message. */
    public static int run(Launch requested) {
        ServerSettings server = requested.server().onPort(claimPort(requested.server()));
        Launch launch = new Launch(requested.folder(), requested.settings(), server, requested.mode());
        AtomicReference<@Nullable Throwable> ended = new AtomicReference<>();
        try {
            opened = new Opened(launch, open(launch));
            configureQuarkus(launch);
            Quarkus.run(Greeting.class, (code, failure) -> ended.set(failure));
        } catch (RuntimeException failure) {
            ended.set(failure);
        }
        Throwable failure = ended.get();
        if (failure != null) {
            throw StartFailure.explain(failure, launch);
        }
        return 0;
    }

    private static Database open(Launch launch) {
        Database database = Database.open(launch.folder(), launch.settings());
        try {
            Models.read(launch.folder(), database);
            return database;
        } catch (RuntimeException refused) {
            database.close();
            throw refused;
        }
    }

    static Opened opened() {
        return Objects.requireNonNull(opened);
    }

    /** Checks that the port is free, and picks one for port 0. */
    private static int claimPort(ServerSettings server) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(new InetSocketAddress(server.host(), server.port()));
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new BadInput(
                    "Cannot listen on {0}, port {1}: {2}. Choose another port with --port.",
                    "无法监听 {0} 的端口 {1}：{2}。请用 --port 选择其他端口。",
                    server.host(),
                    server.port(),
                    String.valueOf(e.getMessage()));
        }
    }

    private static void configureQuarkus(Launch launch) {
        ServerSettings server = launch.server();
        System.setProperty("quarkus.http.host", server.host());
        System.setProperty(
                "quarkus.http.body.uploads-directory",
                launch.folder().run().resolve("uploads").toString());
        System.setProperty(
                "vertx.cacheDirBase", launch.folder().run().resolve("cache").toString());
        ServerSettings.Tls tls = server.tls();
        if (tls == null) {
            System.setProperty("quarkus.http.port", Integer.toString(server.port()));
        } else {
            System.setProperty("quarkus.http.ssl-port", Integer.toString(server.port()));
            System.setProperty("quarkus.http.insecure-requests", "disabled");
            System.setProperty("quarkus.http.ssl.certificate.files", tls.certificate());
            System.setProperty("quarkus.http.ssl.certificate.key-files", tls.key());
        }
    }
}
