package org.epdinspect.service.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.epdinspect.rules.text.BadInput;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.tools.Server;
import org.jspecify.annotations.Nullable;

/**
 * A station's own database. H2 lets one process open the file, so that process serves it on loopback, under a random
 * key that only the folder's owner can read, to commands such as {@code backup}.
 */
final class H2Engine implements Engine {
    /**
     * H2's background writer loses commits in a crash, so WRITE_DELAY is 0. Its shutdown hook would close the database
     * before the last cycles are stored. By default it leaves dead data untouched for 45 s, in case its replacement has
     * not reached the disk; here every commit is synced.
     */
    private static final String OPTIONS =
            ";WRITE_DELAY=0;RETENTION_TIME=500;COMPRESS=TRUE;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=30000;TRACE_LEVEL_FILE=0;CACHE_SIZE=65536;QUERY_CACHE_SIZE=64";

    private static final int TARGET_FILL_PERCENT = 80;

    /** A commit strands some 40 KB in older chunks, and freeing that means rewriting the live data around it. */
    private static final int TIDY_BYTES_PER_COMMIT = 160 * 1024;

    private static final int COMMITS_DUE = 25;
    private static final int MOST_COMMITS_PER_TIDY = 100;

    static {
        System.setProperty("h2.bindAddress", "127.0.0.1");
    }

    private final Path addressFile;
    private final String file;
    private final boolean owner;
    private final AtomicInteger untidyCommits = new AtomicInteger();
    private @Nullable Server server;

    H2Engine(DataFolder folder, boolean owner) {
        if (folder.root().toString().contains(";")) {
            throw new BadInput(
                    "The data folder's path cannot hold a semicolon: {0}", "数据目录的路径不能包含分号：{0}", folder.root());
        }
        this.addressFile = folder.run().resolve("database-address");
        // Without "retry:", interrupting any thread that reads the file would close it for all.
        this.file = "retry:" + folder.database().resolve("records");
        this.owner = owner;
    }

    @Override
    public void configure(HikariConfig pool) {
        pool.setDriverClassName("org.h2.Driver");
        pool.setUsername("sa");
        try {
            pool.setJdbcUrl(owner ? "jdbc:h2:" + file + OPTIONS : Files.readString(addressFile));
        } catch (IOException e) {
            throw new BadInput(
                    "Another process is opening the data folder. Try again in a moment.", "另一个进程正在打开数据目录。请稍后重试。");
        }
    }

    /** A slow disk is waited for, since giving up would lose a result. */
    @Override
    public Optional<Duration> writePatience() {
        return Optional.empty();
    }

    @Override
    public DataSource patient(DataSource pool) {
        return pool;
    }

    @Override
    public void sync(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("CHECKPOINT SYNC");
        }
        untidyCommits.incrementAndGet();
    }

    @Override
    public boolean isUntidy() {
        return untidyCommits.get() >= COMMITS_DUE;
    }

    @Override
    public void serve() throws SQLException {
        String key = UUID.randomUUID().toString();
        Server started = Server.createTcpServer("-tcpPort", "0", "-tcpDaemon", "-key", key, file)
                .start();
        server = started;
        try {
            DurableFiles.write(
                    addressFile, ("jdbc:h2:tcp://127.0.0.1:" + started.getPort() + "/" + key).getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without the background writer nothing rewrites half-empty chunks, and the file would grow with every commit. */
    @Override
    public void tidy(Connection connection) throws SQLException {
        int commits = Math.min(untidyCommits.getAndSet(0), MOST_COMMITS_PER_TIDY);
        if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session) {
            session.getDatabase()
                    .getStore()
                    .getMvStore()
                    .compact(TARGET_FILL_PERCENT, Math.max(commits, COMMITS_DUE) * TIDY_BYTES_PER_COMMIT);
        }
    }

    @Override
    public void close() {
        if (server != null) {
            server.stop();
            addressFile.toFile().delete();
        }
    }
}
