package org.epdinspect.service.storage;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import org.epdinspect.rules.text.BadInput;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A plant server's database. */
final class PostgresEngine implements Engine {
    private static final Logger LOG = Logger.getLogger(PostgresEngine.class);

    private final DatabaseSettings settings;
    private @Nullable Connection lockHolder;

    PostgresEngine(DatabaseSettings settings) {
        this.settings = settings;
    }

    @Override
    public void configure(HikariConfig pool) {
        pool.setDriverClassName("org.postgresql.Driver");
        pool.setJdbcUrl(settings.url());
        pool.setDataSourceProperties(credentials());
        pool.setConnectionInitSql("set synchronous_commit = on");
    }

    @Override
    public void sync(Connection connection) {
        // A synchronous commit has already reached the disk.
    }

    /** The feed's order and the lots' counts rest on there being one writer. */
    @Override
    public void serve() throws SQLException {
        Connection connection = DriverManager.getConnection(settings.url(), credentials());
        lockHolder = connection;
        try (Statement statement = connection.createStatement();
                ResultSet locked = statement.executeQuery("select pg_try_advisory_lock(hashtext('epd-inspect'))")) {
            if (!locked.next() || !locked.getBoolean(1)) {
                throw new BadInput(
                        "Another epd-inspect server is using this database. Stop it first.",
                        "另一个 epd-inspect 服务器正在使用此数据库。请先将其停止。");
            }
        }
    }

    @Override
    public void tidy(Connection connection) throws SQLException {
        // PostgreSQL vacuums by itself, but forgets the lock when it restarts.
        if (lockHolder != null && !lockHolder.isValid(5)) {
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
    }

    private Properties credentials() {
        Properties properties = new Properties();
        properties.setProperty("user", settings.user());
        if (settings.password() != null) {
            properties.setProperty("password", settings.password());
        }
        return properties;
    }
}
