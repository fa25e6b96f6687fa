package org.epdinspect.service.outbox;

import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import org.epdinspect.service.remote.Remote;

/** Why a delivery failed, and whether the message itself may be the cause. */
public final class Undelivered extends Exception {
    private static final long serialVersionUID = 1L;

    /** Each with the number of failures after which the message is parked, so that later ones can pass. */
    public enum Cause {
        /** The other side is away or busy, or does not admit us. */
        OUTAGE(Integer.MAX_VALUE),
        /** Either side broke down over the message; about 25 minutes of attempts. */
        BREAKDOWN(30),
        /** About 10 minutes of attempts, in which a wrong address or clock can be mended. */
        REFUSAL(16);

        private final int patience;

        Cause(int patience) {
            this.patience = patience;
        }

        int patience() {
            return patience;
        }
    }

    /** A changed token or a wrong clock, which no message is to blame for. */
    private static final Set<Integer> NOT_ADMITTED = Set.of(401, 403, 407);

    private final Cause kind;
    private final Duration retryAfter;

    public Undelivered(Cause kind, String reason) {
        this(kind, reason, Duration.ZERO);
    }

    private Undelivered(Cause kind, String reason, Duration retryAfter) {
        super(reason);
        this.kind = kind;
        this.retryAfter = retryAfter;
    }

    public static Undelivered by(IOException failure) {
        return new Undelivered(Cause.OUTAGE, String.valueOf(failure.getMessage()));
    }

    public static Undelivered by(Remote.Reply reply) {
        Cause kind = reply.isBusy() || NOT_ADMITTED.contains(reply.status())
                ? Cause.OUTAGE
                : reply.status() == 500 ? Cause.BREAKDOWN : Cause.REFUSAL;
        return new Undelivered(kind, reply.describe(), reply.retryAfter());
    }

    Cause kind() {
        return kind;
    }

    Duration retryAfter() {
        return retryAfter;
    }
}
