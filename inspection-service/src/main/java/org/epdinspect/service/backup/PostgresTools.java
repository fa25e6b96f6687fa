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
import java.util.Properties;
import org.epdinspect.rules.text.BadInput;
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

    private final DatabaseSettings settings;

    PostgresTools(DatabaseSettings settings) {
        this.settings = settings;
    }

    void dump(Path file) throws IOException {
        run("pg_dump", "--format=custom", "--file=" + file);
    }

    /** All or nothing, so a database that holds our tables already is left as it is. */
    void restore(Path file) throws IOException {
        run("pg_restore", "--single-transaction", "--no-owner", "--no-privileges", "--dbname=", file.toString());
    }

    private void run(String program, String... arguments) throws IOException {
        List<String> line = new ArrayList<>(List.of(program, "--no-password"));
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
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(output.lines().findFirst().orElse(program + " failed"));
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
