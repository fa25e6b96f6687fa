package org.epdinspect.service.storage;

import jakarta.persistence.Persistence;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.epdinspect.rules.text.BadInput;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationState;
import org.hibernate.SessionFactory;

/** The tables ({@code db/migration}) and the entities over them ({@code META-INF/persistence.xml}). */
final class Schema {
    /** Outside a server nothing configures the log, and both libraries narrate their start. Loggers are held weakly. */
    private static final List<Logger> TALKATIVE =
            List.of(Logger.getLogger("org.hibernate"), Logger.getLogger("org.flywaydb"));

    static {
        TALKATIVE.stream().filter(log -> log.getLevel() == null).forEach(log -> log.setLevel(Level.WARNING));
    }

    private Schema() {}

    static void migrate(DataSource source, String vendor) {
        Flyway flyway = Flyway.configure()
                .dataSource(source)
                .locations("classpath:db/migration/all", "classpath:db/migration/" + vendor)
                .failOnMissingLocations(true)
                .load();
        if (Arrays.stream(flyway.info().all()).anyMatch(step -> step.getState() == MigrationState.FUTURE_SUCCESS)) {
            throw new BadInput(
                    "The database was written by a newer release. Nothing was changed. Install that release.",
                    "数据库由更新的版本写入。未做任何更改。请安装该版本。");
        }
        flyway.migrate();
    }

    static SessionFactory map(DataSource source) {
        return Persistence.createEntityManagerFactory(
                        "epd-inspect", Map.of("jakarta.persistence.nonJtaDataSource", source))
                .unwrap(SessionFactory.class);
    }
}
