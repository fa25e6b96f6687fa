package org.epdinspect.service.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epdinspect.service.access.Role;
import org.epdinspect.service.access.Tokens;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DurableFiles;

/** An {@code epd-inspect serve} process on loopback, with a token for each role. Starting one takes seconds. */
public final class RunningServer implements AutoCloseable {
    private static RunningServer shared;

    private final Path home;
    private final int port = freePort();
    private final UnaryOperator<ProcessBuilder> host;
    private final List<Object> flags;
    private final Map<Role, String> tokens = new EnumMap<>(Role.class);
    private Process process;

    /** The data folder is {@code home/data}, and may exist already. */
    public RunningServer(Path home, String settings, Object... flags) {
        this(UnaryOperator.identity(), home, settings, flags);
    }

    /** The host changes the command, to run it on another kind of computer. */
    public RunningServer(UnaryOperator<ProcessBuilder> host, Path home, String settings, Object... flags) {
        this.host = host;
        this.home = home;
        this.flags = List.of(flags);
        configure(settings);
        try (Database database = Database.open(new DataFolder(data()), Settings.parse("test", settings))) {
            TestClock clock = new TestClock();
            Tokens issuer = new Tokens(database, new AuditTrail(database, clock), clock);
            for (Role role : Role.values()) {
                tokens.put(
                        role,
                        issuer.create(Json.name(role) + "-token", role, "test").token());
            }
        }
        start();
    }

    /** One {@code serve --simulate} for all tests that only add lots under ids of their own. */
    public static synchronized RunningServer shared() {
        if (shared == null) {
            try {
                Path home = Files.createTempDirectory("epd-shared");
                shared = new RunningServer(home, "station: {name: line-1}", "--simulate");
                Runtime.getRuntime().addShutdownHook(new Thread(shared::discard));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return shared;
    }

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path data() {
        return home.resolve("data");
    }

    public long pid() {
        return process.pid();
    }

    public int port() {
        return port;
    }

    public String address() {
        return "http://127.0.0.1:" + port;
    }

    public String token(Role role) {
        return tokens.get(role);
    }

    public Api anonymous() {
        return new Api(address(), Map.of());
    }

    public Api as(Role role) {
        return anonymous().with("Authorization", "Bearer " + token(role));
    }

    /** Standard output and error since the last start. */
    public String output() {
        try {
            return Files.readString(home.resolve("output.log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The one-time link that the console printed. */
    public String setUpLink() {
        Pattern link = Pattern.compile("http\\S+/set-up\\?key=\\S+");
        Await.until("the set-up link is printed", () -> link.matcher(output()).find());
        Matcher found = link.matcher(output());
        return found.find() ? found.group() : null;
    }

    /** Takes effect at the next start. */
    public void configure(String settings) {
        try {
            Files.createDirectories(data());
            Files.writeString(data().resolve("settings.yaml"), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void start() {
        List<Object> arguments = new ArrayList<>(List.of("serve", "--data", data(), "--port", port));
        arguments.addAll(flags);
        try {
            process = host.apply(Product.command(arguments.toArray()))
                    .redirectErrorStream(true)
                    .redirectOutput(home.resolve("output.log").toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Await.until("the server is up", () -> !process.isAlive() || output().contains(" is serving "));
        if (!process.isAlive()) {
            throw new AssertionError("The server did not start:\n" + output());
        }
    }

    /** SIGTERM. */
    public void stop() {
        process.destroy();
        Await.until("the server has stopped", () -> !process.isAlive());
    }

    /** SIGKILL. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }

    private void discard() {
        kill();
        try {
            DurableFiles.deleteTree(home);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
