package org.epdinspect.service.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DatabaseSettings;

/** Runs PostgreSQL's own programs. The password goes through the environment, where other users cannot list it. */
final class PostgresTools {
    private static final Map<String, String> VARIABLES = Map.of(
            "PGHOST",
            "PGHOST",
            "PGPORT",
            "PGPORT",
            "PGDBNAME",
            "PGDATABASE",
            "sslmode",
            "PGSSLMODE",
            "sslrootcert",
            "PGSSLROOTCERT");

    /** Makes the system notice within a minute that the other end has gone. */
    private static final String CONNECTION =
            "--dbname=connect_timeout=15 keepalives_idle=30 keepalives_interval=10 keepalives_count=3 tcp_user_timeout=60000";

    private static final int PATIENCE_SECONDS = 30;

    private final DatabaseSettings settings;

    PostgresTools(DatabaseSettings settings) {
        this.settings = settings;
    }

    void dump(Path file) throws IOException {
        run("pg_dump", "--format=custom", "--lock-wait-timeout=60000", "--file=" + file);
    }

    /** All or nothing, so a database that holds our tables already is left as it is. */
    void restore(Path file) throws IOException {
        run("pg_restore", "--single-transaction", "--no-owner", "--no-privileges", file.toString());
    }

    private void run(String program, String... arguments) throws IOException {
        List<String> line = new ArrayList<>(List.of(program, "--no-password", CONNECTION));
        line.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(line).redirectErrorStream(true);
        describeConnection(builder.environment());
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new BadInput(
                    "{0} was not found. Install the PostgreSQL client programs.",
                    "未找到 {0}。请安装 PostgreSQL 客户端程序。", program);
        }
        FutureTask<byte[]> output = new FutureTask<>(process.getInputStream()::readAllBytes);
        new Thread(output, program).start();
        try {
            // A large database takes hours, so only the server's silence ends the wait.
            while (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                requireAnswer();
            }
            if (process.exitValue() != 0) {
                throw new IOException(
                        new String(output.get(), UTF_8).lines().findFirst().orElse(program + " failed"));
            }
        } catch (InterruptedException | ExecutionException e) {
            throw new IOException(program + " was cut short", e);
        } finally {
            process.toHandle().destroyForcibly();
        }
    }

    private void requireAnswer() throws IOException {
        Properties login = new Properties();
        login.setProperty("user", settings.user());
        login.setProperty("password", Objects.requireNonNullElse(settings.password(), ""));
        login.setProperty("socketTimeout", Integer.toString(PATIENCE_SECONDS));
        try {
            DriverManager.getConnection(settings.url(), login).close();
        } catch (SQLException e) {
            if (Database.isOutage(e)) {
                throw new IOException("the database no longer answers", e);
            }
        }
    }

    private void describeConnection(Map<String, String> environment) {
        try {
            for (DriverPropertyInfo part :
                    DriverManager.getDriver(settings.url()).getPropertyInfo(settings.url(), new Properties())) {
                if (VARIABLES.containsKey(part.name) && part.value != null) {
                    environment.put(VARIABLES.get(part.name), part.value);
                }
            }
        } catch (SQLException e) {
            throw new BadInput("The database's url cannot be read: {0}", "无法解析数据库的 url：{0}", settings.url());
        }
        environment.put("PGUSER", settings.user());
        if (settings.password() != null) {
            environment.put("PGPASSWORD", settings.password());
        }
    }
}
