package org.epdinspect.service.storage;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.settings.Settings;
import org.hibernate.SessionFactory;
import org.hibernate.StatelessSession;
import org.hibernate.Transaction;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Transactions over the records. There is one writer at a time, so keys rise in commit order and a check holds until
 * its commit. Neither a write nor a read returns anything that is not yet on disk. A call made inside a write joins it.
 */
public final class Database implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Database.class);

    private static final Duration STALL = Duration.ofSeconds(5);

    private record Writing(StatelessSession session, List<Runnable> afterCommit) {}

    private final @Nullable FileChannel folderLock;
    private final Engine engine;
    private final HikariDataSource pool;
    private final SessionFactory sessions;
    private final ReentrantLock writer = new ReentrantLock(true);
    private final ReentrantLock committing = new ReentrantLock(true);
    private @Nullable Writing writing;
    private volatile boolean unsynced;
    private volatile @Nullable Long writingSinceNanos;
    private CompletableFuture<Boolean> probe = CompletableFuture.completedFuture(true);

    private Database(DataFolder folder, Settings settings, @Nullable FileChannel folderLock) {
        Optional<DatabaseSettings> postgres = DatabaseSettings.from(settings);
        this.folderLock = folderLock;
        this.engine =
                postgres.isPresent() ? new PostgresEngine(postgres.get()) : new H2Engine(folder, folderLock != null);
        this.pool = connect(engine);
        try {
            if (folderLock != null) {
                Schema.migrate(engine.patient(pool), postgres.isPresent() ? "postgresql" : "h2");
                engine.serve();
            }
            this.sessions = Schema.map(pool);
        } catch (SQLException | RuntimeException e) {
            engine.close();
            pool.close();
            throw e instanceof BadInput refused ? refused : unusable(e);
        }
    }

    /** For the one server of a data folder. */
    public static Database open(DataFolder folder, Settings settings) {
        FileChannel lock = folder.claim()
                .orElseThrow(() -> new BadInput(
                        "Another epd-inspect process is using {0}. Stop it, or name another folder with --data.",
                        "另一个 epd-inspect 进程正在使用 {0}。请将其停止，或用 --data 指定其他目录。", folder.root()));
        return holding(lock, folder, settings);
    }

    /** For a command, which works whether or not the server is running. */
    public static Database visit(DataFolder folder, Settings settings) {
        return folder.claim()
                .map(lock -> holding(lock, folder, settings))
                .orElseGet(() -> new Database(folder, settings, null));
    }

    /** Whether a failure means that the database is away, and says nothing about the request. */
    public static boolean isOutage(Throwable failure) {
        // SQLSTATE classes 08 and 57P: connection lost, and server shutting down or starting. 25P03: it gave up on us.
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof SQLTransientConnectionException
                        || (cause instanceof SQLException sql
                                && String.valueOf(sql.getSQLState()).matches("(08|57P|25P03).*")));
    }

    public <T> T read(Function<StatelessSession, T> work) {
        if (writer.isHeldByCurrentThread() && writing != null) {
            return work.apply(writing.session());
        }
        try (StatelessSession session = sessions.openStatelessSession()) {
            T result = work.apply(session);
            // H2 shows a commit to other connections before it is synced.
            if (unsynced) {
                commitAndSync(session, () -> {});
            }
            return result;
        }
    }

    public <T> T write(Function<StatelessSession, T> work) {
        if (writer.isHeldByCurrentThread() && writing != null) {
            return work.apply(writing.session());
        }
        List<Runnable> afterCommit = new ArrayList<>();
        T result;
        // The pool refuses an interrupted thread, and an aborted cycle must still be stored.
        boolean interrupted = Thread.interrupted();
        awaitTurn();
        try (StatelessSession session = sessions.openStatelessSession()) {
            writingSinceNanos = System.nanoTime();
            writing = new Writing(session, afterCommit);
            result = transact(session, work);
        } finally {
            writing = null;
            writingSinceNanos = null;
            writer.unlock();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        afterCommit.forEach(Database::runQuietly);
        return result;
    }

    /** A write without a result. */
    public void change(Consumer<StatelessSession> work) {
        write(session -> {
            work.accept(session);
            return true;
        });
    }

    /** Inside a write: runs the action once the write is on disk, and never if it fails. */
    public void afterCommit(Runnable action) {
        if (!writer.isHeldByCurrentThread() || writing == null) {
            throw new IllegalStateException("not inside a write");
        }
        writing.afterCommit().add(action);
    }

    /** A short step of upkeep; call it regularly. */
    public void tidy() {
        change(session -> session.doWork(engine::tidy));
    }

    /** The same, but only after a burst of writes; call it often. */
    @Internal
    public void tidyIfDue() {
        if (engine.isUntidy()) {
            tidy();
        }
    }

    /** False if a write has been stuck for five seconds, or if a new question gets no answer in that time. */
    @Internal
    public boolean isAnswering() {
        Long since = writingSinceNanos;
        if (since != null && System.nanoTime() - since > STALL.toNanos()) {
            return false;
        }
        return probe().copy()
                .completeOnTimeout(false, STALL.toMillis(), TimeUnit.MILLISECONDS)
                .exceptionally(failure -> false)
                .join();
    }

    /** Before a shutdown: fails all that waits for a silent PostgreSQL, so that the process can end. */
    @Internal
    public void abandonIfSilent() {
        if (engine.writePatience().isPresent() && !isAnswering()) {
            LOG.warn("The database does not answer, so the server stops without waiting for it");
            pool.close();
        }
    }

    @Override
    public void close() {
        writer.lock();
        try {
            sessions.close();
            engine.close();
            pool.close();
            release(folderLock);
        } finally {
            writer.unlock();
        }
    }

    /** One at a time, so that a silent database does not collect threads. */
    private synchronized CompletableFuture<Boolean> probe() {
        if (probe.isDone()) {
            probe = CompletableFuture.supplyAsync(
                    () -> read(session -> session.doReturningWork(connection -> connection.isValid(2))));
        }
        return probe;
    }

    private void awaitTurn() {
        Optional<Duration> patience = engine.writePatience();
        try {
            if (patience.isEmpty()) {
                writer.lock();
            } else if (!writer.tryLock(patience.get().toMillis(), TimeUnit.MILLISECONDS)) {
                throw new IllegalStateException(
                        new SQLTransientConnectionException("earlier writes are still waiting"));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(new SQLTransientConnectionException("the wait was cut short", e));
        }
    }

    private <T> T transact(StatelessSession session, Function<StatelessSession, T> work) {
        Transaction transaction = session.beginTransaction();
        try {
            engine.writePatience()
                    .ifPresent(patience -> session.doWork(
                            connection -> connection.setNetworkTimeout(Runnable::run, (int) patience.toMillis())));
            T result = work.apply(session);
            commitAndSync(session, transaction::commit);
            return result;
        } finally {
            if (transaction.isActive()) {
                // H2 writes a rollback to its file too, and may reuse the space that this frees.
                runQuietly(() -> commitAndSync(session, transaction::rollback));
            }
        }
    }

    private void commitAndSync(StatelessSession session, Runnable commit) {
        committing.lock();
        try {
            unsynced = true;
            commit.run();
            session.doWork(engine::sync);
            unsynced = false;
        } catch (RuntimeException e) {
            // H2 closes itself after a failed write; fresh connections open it again.
            pool.getHikariPoolMXBean().softEvictConnections();
            throw e;
        } finally {
            committing.unlock();
        }
    }

    private static Database holding(FileChannel lock, DataFolder folder, Settings settings) {
        try {
            return new Database(folder, settings, lock);
        } catch (RuntimeException e) {
            release(lock);
            throw e;
        }
    }

    private static HikariDataSource connect(Engine engine) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("records");
        config.setMaximumPoolSize(8);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(15_000);
        engine.configure(config);
        try {
            return new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException e) {
            throw unusable(e.getCause() == null ? e : e.getCause());
        }
    }

    private static BadInput unusable(Throwable cause) {
        LOG.debug("The database cannot be opened", cause);
        return new BadInput("The database cannot be opened: {0}", "无法打开数据库：{0}", String.valueOf(cause.getMessage()));
    }

    private static void release(@Nullable FileChannel lock) {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void runQuietly(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            LOG.error("A step after a transaction failed", e);
        }
    }
}
