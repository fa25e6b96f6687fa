package org.epdinspect.service.storage;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import javax.sql.DataSource;

/** What differs between H2 and PostgreSQL. */
interface Engine extends AutoCloseable {
    void configure(HikariConfig pool);

    /** How long a write waits for its turn, and for each answer. Empty to wait for as long as it takes. */
    Optional<Duration> writePatience();

    /** Connections for migrations, which may take long over one statement. */
    DataSource patient(DataSource pool);

    /** Returns when everything committed is on disk. */
    void sync(Connection connection) throws SQLException;

    /** Called once the schema is up to date, if this process has the data folder. */
    void serve() throws SQLException;

    /** Whether so much was written that {@link #tidy} should not wait for its turn. */
    default boolean isUntidy() {
        return false;
    }

    /** A short step of upkeep, made while nothing else is written. */
    void tidy(Connection connection) throws SQLException;

    @Override
    void close();
}
