package org.epdinspect.service.mes;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookSigningException;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.epdinspect.service.event.Event;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.outbox.Destination;
import org.epdinspect.service.outbox.Undelivered;
import org.epdinspect.service.remote.Remote;

/** Sends results, reviews and lot dispositions to the MES as Standard Webhooks. */
public final class Webhooks implements Destination {
    private final Remote mes;
    private final Webhook signer;
    private final Notices notices;
    private final Clock clock;
    private final Duration patience;

    public Webhooks(MesSettings.WebhookSettings settings, Notices notices, Clock clock, Duration patience) {
        this.mes = new Remote(settings.url(), settings.token(), settings.certificate());
        this.signer = new Webhook(settings.secret());
        this.notices = notices;
        this.clock = clock;
        this.patience = patience;
    }

    @Override
    public String name() {
        return "mes";
    }

    @Override
    public boolean takes(Event event) {
        return Notices.TYPES.contains(event.type());
    }

    @Override
    public boolean takesHistory() {
        return false;
    }

    @Override
    public int batchSize() {
        return 1;
    }

    @Override
    public void deliver(List<Event> events) throws Undelivered {
        for (Event event : events) {
            String id = event.id().toString();
            String body = Json.write(notices.of(event));
            long now = clock.instant().getEpochSecond();
            try {
                Map<String, String> headers = Map.of(
                        "webhook-id",
                        id,
                        "webhook-timestamp",
                        Long.toString(now),
                        "webhook-signature",
                        signer.sign(id, now, body));
                Remote.Reply reply = mes.postJson("", body, headers, patience);
                if (!reply.succeeded()) {
                    throw Undelivered.by(reply);
                }
            } catch (IOException e) {
                throw Undelivered.by(e);
            } catch (WebhookSigningException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
