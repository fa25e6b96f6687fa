package org.epdinspect.service.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.epdinspect.service.storage.DurableFiles;

/** A real PostgreSQL of the test's own, on loopback.  */
public final class Postgres implements AutoCloseable {
    private static final String USER = "epd";
    private static final String PASSWORD = "pass word'";
    private static final boolean ROOT = System.getProperty("user.name").equals("root");

    private final Path programs;
    private final Path home;
    private final int port = RunningServer.freePort();

    public Postgres() throws IOException {
        programs = Programs.require(debianFolders(), "initdb").getParent();
        home = Files.createTempDirectory("epd-postgres");
        Files.writeString(home.resolve("password"), PASSWORD);
        if (ROOT) {
            Product.run(new ProcessBuilder("chown", "-R", "postgres", home.toString()));
        }
        run(
                "initdb",
                "--no-sync",
                "-D",
                "data",
                "-E",
                "UTF8",
                "--locale=C.UTF-8",
                "-U",
                USER,
                "-A",
                "scram-sha-256",
                "--pwfile=password");
        start();
    }

    /** Creates an empty database, and gives the settings section for it. */
    public String newDatabase(String name) throws SQLException {
        try (Connection connection = connect("postgres");
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        }
        return "database: {url: \"" + url(name) + "\", user: " + USER + ", password: \"" + PASSWORD + "\"}\n";
    }

    public int port() {
        return port;
    }

    public Connection connect(String database) throws SQLException {
        return DriverManager.getConnection(url(database), USER, PASSWORD);
    }

    public void start() {
        run("pg_ctl", "start", "-w", "-D", "data", "-l", "log", "-o", "-h 127.0.0.1 -k '' -p " + port);
    }

    public void stop() {
        run("pg_ctl", "stop", "-w", "-D", "data", "-m", "immediate");
    }

    @Override
    public void close() throws IOException {
        stop();
        DurableFiles.deleteTree(home);
    }

    private String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }

    /** PostgreSQL refuses to run as root. */
    private void run(String program, String... arguments) {
        List<String> line = new ArrayList<>(
                ROOT ? List.of("setpriv", "--reuid=postgres", "--regid=postgres", "--clear-groups") : List.of());
        line.add(programs.resolve(program).toString());
        line.addAll(List.of(arguments));
        Product.Run run = Product.run(new ProcessBuilder(line).directory(home.toFile()));
        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
    }

    /** Debian keeps the server's programs off the PATH. */
    private static List<Path> debianFolders() throws IOException {
        Path debian = Path.of("/usr/lib/postgresql");
        if (!Files.isDirectory(debian)) {
            return List.of();
        }
        try (Stream<Path> versions = Files.list(debian)) {
            return versions.sorted(Comparator.reverseOrder())
                    .map(version -> version.resolve("bin"))
                    .toList();
        }
    }
}
