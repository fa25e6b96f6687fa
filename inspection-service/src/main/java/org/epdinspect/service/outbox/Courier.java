package org.epdinspect.service.outbox;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Carries one destination's messages on a thread of its own, so that no cycle ever waits for another system. */
final class Courier {
    private static final Logger LOG = Logger.getLogger(Courier.class);
    private static final int LONGEST_PAUSE_IN_FIRST_PAUSES = 60;
    private static final Duration LONGEST_RETRY_AFTER = Duration.ofHours(1);

    /** A message may hold up the rest for this long; see {@link #patienceWith}. */
    private static final Duration GRACE = Duration.ofMinutes(10);

    private static final int FEW_REFUSALS = 3;

    private final Destination destination;
    private final Queue queue;
    private final Duration firstPause;
    private final Thread thread;
    private final Semaphore work = new Semaphore(0);
    private final Semaphore hurry = new Semaphore(0);
    private volatile boolean stopping;
    private int failuresInARow;
    private Duration askedPause = Duration.ZERO;
    private Instant lastParked = Instant.EPOCH;

    /** After a batch is refused, this many go one by one, so that only the culprit is parked. */
    private int singles;

    Courier(Destination destination, Queue queue, Duration firstPause) {
        this.destination = destination;
        this.queue = queue;
        this.firstPause = firstPause;
        this.thread = new Thread(this::run, "outbox-" + destination.name());
        thread.setDaemon(true);
    }

    /** Doubles with each failure, up to a limit. */
    static Duration pauseAfter(int failures, Duration firstPause) {
        return firstPause.multipliedBy(Math.min(1L << Math.min(failures - 1, 30), LONGEST_PAUSE_IN_FIRST_PAUSES));
    }

    void start() {
        thread.start();
    }

    /** There is a new message. That does not shorten a pause. */
    void wake() {
        work.release();
    }

    /** Ends a pause. */
    void hurry() {
        hurry.release();
        wake();
    }

    void stop() {
        stopping = true;
        thread.interrupt();
        try {
            thread.join(TimeUnit.SECONDS.toMillis(5));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        try {
            while (!stopping) {
                work.drainPermits();
                hurry.drainPermits();
                boolean idle = step();
                long pauseMillis = Math.max(
                        askedPause.toMillis(),
                        failuresInARow == 0
                                ? 0
                                : pauseAfter(failuresInARow, firstPause).toMillis());
                askedPause = Duration.ZERO;
                if (pauseMillis > 0) {
                    boolean unused = hurry.tryAcquire(pauseMillis, TimeUnit.MILLISECONDS);
                } else if (idle) {
                    work.acquire();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Says whether there was nothing to send. */
    private boolean step() {
        try {
            List<OutboxRow> rows = queue.head(singles > 0 ? 1 : destination.batchSize());
            if (rows.isEmpty()) {
                failuresInARow = 0;
            } else {
                send(rows);
            }
            return rows.isEmpty();
        } catch (RuntimeException e) {
            if (failuresInARow++ == 0 && !stopping) {
                LOG.errorf(e, "The outbox for %s cannot be read or written", destination.name());
            }
            return false;
        }
    }

    private void send(List<OutboxRow> rows) {
        try {
            deliver(rows);
            queue.arrived(rows);
            moveOn();
        } catch (Undelivered failure) {
            if (stopping) {
                return;
            }
            askedPause = Collections.min(List.of(failure.retryAfter(), LONGEST_RETRY_AFTER));
            if (rows.size() > 1 && failure.kind() != Undelivered.Cause.OUTAGE) {
                singles = rows.size();
            } else if (queue.failed(rows.get(0), failure, patienceWith(rows.get(0), failure))) {
                lastParked = Instant.now();
                LOG.warnf("A message for %s is parked: %s", destination.name(), failure.getMessage());
                moveOn();
            } else if (failuresInARow++ == 0) {
                LOG.warnf("Messages for %s are waiting: %s", destination.name(), failure.getMessage());
            }
        }
    }

    /**
     * In a run of refusals, such as a lot that the MES does not know, the messages wait out their grace together. If each
     * took its own, a hundred of them would hold up the rest for a day.
     */
    private int patienceWith(OutboxRow row, Undelivered failure) {
        Instant graceBegan = Instant.now().minus(GRACE);
        boolean inARun = failure.kind() == Undelivered.Cause.REFUSAL && lastParked.isAfter(graceBegan.minus(GRACE));
        return inARun && queue.madeAt(row).isBefore(graceBegan)
                ? FEW_REFUSALS
                : failure.kind().patience();
    }

    private void deliver(List<OutboxRow> rows) throws Undelivered {
        try {
            destination.deliver(queue.eventsOf(rows));
        } catch (RuntimeException e) {
            LOG.debug("A message could not be made", e);
            throw new Undelivered(Undelivered.Cause.BREAKDOWN, e.toString());
        }
    }

    private void moveOn() {
        failuresInARow = 0;
        singles = Math.max(0, singles - 1);
    }
}
