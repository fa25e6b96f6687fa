package org.epdinspect.service.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.util.DriverDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import javax.sql.DataSource;
import org.epdinspect.rules.text.BadInput;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A plant server's database. Every call to it has a time-out, since a connection can go silent without closing. */
final class PostgresEngine implements Engine {
    private static final Logger LOG = Logger.getLogger(PostgresEngine.class);
    private static final Duration CONNECT = Duration.ofSeconds(10);
    private static final Duration WRITE = Duration.ofSeconds(15);
    private static final Duration READ = Duration.ofSeconds(60);
    private static final Duration MIGRATION = Duration.ofHours(2);

    /** PostgreSQL must give up on us too, or an abandoned transaction would keep its rows locked. */
    private static final String SESSION =
            "set synchronous_commit = on; set idle_in_transaction_session_timeout = " + WRITE.toMillis();

    /** Likewise the lock of a server that is gone. {@link #tidy} keeps it alive. The last setting came with version 14. */
    private static final String LOCK_SESSION =
            "set tcp_keepalives_idle = 30; set tcp_keepalives_interval = 10; set tcp_keepalives_count = 3;"
                    + " select set_config(name, '120s', false) from pg_settings where name = 'idle_session_timeout'";

    private final DatabaseSettings settings;
    private boolean serving;
    private @Nullable Connection lockHolder;

    PostgresEngine(DatabaseSettings settings) {
        this.settings = settings;
    }

    @Override
    public void configure(HikariConfig pool) {
        pool.setDriverClassName("org.postgresql.Driver");
        pool.setJdbcUrl(settings.url());
        pool.setDataSourceProperties(properties(READ));
        pool.setConnectionInitSql(SESSION);
        pool.setConnectionTimeout(CONNECT.toMillis());
        pool.setValidationTimeout(2000);
    }

    @Override
    public Optional<Duration> writePatience() {
        return Optional.of(WRITE);
    }

    @Override
    public DataSource patient(DataSource pool) {
        return new DriverDataSource(settings.url(), "org.postgresql.Driver", properties(MIGRATION), null, null);
    }

    @Override
    public void sync(Connection connection) {
        // A synchronous commit has already reached the disk.
    }

    /** The feed's order and the lots' counts rest on there being one writer. */
    @Override
    public void serve() throws SQLException {
        serving = true;
        Connection connection = DriverManager.getConnection(settings.url(), properties(CONNECT));
        try (Statement statement = connection.createStatement()) {
            statement.execute(LOCK_SESSION);
            try (ResultSet locked = statement.executeQuery("select pg_try_advisory_lock(hashtext('epd-inspect'))")) {
                if (!locked.next() || !locked.getBoolean(1)) {
                    throw new BadInput(
                            "Another epd-inspect server is using this database. Stop it first. One that lost its connection lets go within two minutes.",
                            "另一个 epd-inspect 服务器正在使用此数据库。请先将其停止。失去连接的服务器会在两分钟内释放数据库。");
                }
            }
        } catch (SQLException | RuntimeException e) {
            connection.close();
            throw e;
        }
        lockHolder = connection;
    }

    @Override
    public void tidy(Connection connection) throws SQLException {
        // PostgreSQL vacuums by itself, but forgets the lock when it restarts.
        if (serving && (lockHolder == null || !lockHolder.isValid(5))) {
            close();
            serve();
        }
    }

    @Override
    public void close() {
        try {
            if (lockHolder != null) {
                lockHolder.close();
            }
        } catch (SQLException e) {
            LOG.debug("The connection was already lost", e);
        }
        lockHolder = null;
    }

    /** The same names in the URL override these. */
    private Properties properties(Duration answer) {
        Properties properties = new Properties();
        properties.setProperty("connectTimeout", Long.toString(CONNECT.toSeconds()));
        properties.setProperty("loginTimeout", Long.toString(CONNECT.toSeconds()));
        properties.setProperty("socketTimeout", Long.toString(answer.toSeconds()));
        properties.setProperty("tcpKeepAlive", "true");
        properties.setProperty("user", settings.user());
        if (settings.password() != null) {
            properties.setProperty("password", settings.password());
        }
        return properties;
    }
}
