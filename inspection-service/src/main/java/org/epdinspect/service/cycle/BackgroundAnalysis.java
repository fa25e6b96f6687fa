package org.epdinspect.service.cycle;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.epdinspect.camera.analysis.Analysis;
import org.epdinspect.camera.analysis.Analyzer;
import org.epdinspect.camera.analysis.Session;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;

/** Analyses one module's photos in their order, while the module goes on to its next refresh. */
final class BackgroundAnalysis implements AutoCloseable {
    /** Shared by all nests, which bounds the number of decoded pictures in memory. */
    private static final ExecutorService WORKERS = Executors.newFixedThreadPool(
            Math.min(4, Runtime.getRuntime().availableProcessors()), Daemons.named("analysis"));

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final CycleTimes times;
    private CompletableFuture<Session> session;
    private volatile boolean abandoned;

    BackgroundAnalysis(Analyzer analyzer, CycleTimes times) {
        this.times = times;
        this.session = CompletableFuture.completedFuture(analyzer.start());
    }

    void add(TestPattern pattern, Photo photo) {
        session = then(open -> {
            open.add(pattern, photo);
            return open;
        });
    }

    void addSide(Photo photo) {
        session = then(open -> {
            open.addSide(photo);
            return open;
        });
    }

    /** Throws what an earlier photo has raised, so that no more refreshes are spent on a lost cause. */
    void raiseFault() {
        if (session.isCompletedExceptionally()) {
            catchUp();
        }
    }

    /** Waits for the photos added so far. */
    void catchUp() {
        await(session);
    }

    Analysis finish() {
        return await(then(Session::finish));
    }

    @Override
    public void close() {
        abandoned = true;
    }

    private <T> CompletableFuture<T> then(Function<Session, T> step) {
        return session.thenApplyAsync(
                open -> {
                    if (abandoned) {
                        throw PanelFaults.aborted();
                    }
                    return times.time("analysis", () -> step.apply(open));
                },
                WORKERS);
    }

    private static <T> T await(CompletableFuture<T> result) {
        try {
            return result.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw PanelFaults.aborted();
        } catch (TimeoutException late) {
            throw CycleFaults.analysisTooSlow(PATIENCE);
        } catch (ExecutionException failed) {
            throw new StationFault(CycleFaults.of(Objects.requireNonNullElse(failed.getCause(), failed)));
        }
    }
}
