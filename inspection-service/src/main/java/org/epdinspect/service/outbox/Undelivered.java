package org.epdinspect.service.outbox;

import java.io.IOException;
import org.epdinspect.service.remote.Remote;

/** Why a delivery failed, and whether the message itself may be the cause. */
public final class Undelivered extends Exception {
    private static final long serialVersionUID = 1L;

    /** Each with the number of failures after which the message is parked, so that later ones can pass. */
    public enum Cause {
        /** The other side is away or busy. */
        OUTAGE(Integer.MAX_VALUE),
        /** Either side broke down over the message; about 25 minutes of attempts. */
        BREAKDOWN(30),
        REFUSAL(3);

        private final int patience;

        Cause(int patience) {
            this.patience = patience;
        }

        int patience() {
            return patience;
        }
    }

    private final Cause kind;

    public Undelivered(Cause kind, String reason) {
        super(reason);
        this.kind = kind;
    }

    public static Undelivered by(IOException failure) {
        return new Undelivered(Cause.OUTAGE, String.valueOf(failure.getMessage()));
    }

    public static Undelivered by(Remote.Reply reply) {
        Cause kind = reply.isBusy() ? Cause.OUTAGE : reply.status() == 500 ? Cause.BREAKDOWN : Cause.REFUSAL;
        return new Undelivered(kind, reply.describe());
    }

    Cause kind() {
        return kind;
    }
}
