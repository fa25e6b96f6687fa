package org.epdinspect.service.mes;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.inspection.Start;
import org.epdinspect.service.inspection.StartGate;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.mes.MesSettings.RouteCheckSettings;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.remote.Remote;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.settings.StationSettings;
import org.jspecify.annotations.Nullable;

/** Asks the MES whether a serial belongs at this station, before the module is powered. */
@Singleton
final class RouteCheck implements StartGate {
    private static final double DEFAULT_TIMEOUT_SECONDS = 3;

    /** A line that continues without the MES does not wait out the time-out for every unit. */
    private static final Duration REST_AFTER_SILENCE = Duration.ofSeconds(30);

    private record Question(String serial, String lotId, String model, String station, String nest, String operator) {}

    private record Mes(Remote remote, Duration patience, MesSettings.WhenDown whenDown) {}

    private final @Nullable Mes mes;
    private final StationSettings station;
    private final AuditTrail audit;
    private final LongSupplier nanoTime;
    private volatile long restingUntilNanos;

    @Inject
    RouteCheck(Settings settings, StationSettings station, AuditTrail audit) {
        this(settings, station, audit, System::nanoTime);
    }

    /** The rest is timed by a monotonic clock: the time of day may step back by days. */
    RouteCheck(Settings settings, StationSettings station, AuditTrail audit, LongSupplier nanoTime) {
        RouteCheckSettings check = MesSettings.from(settings).routeCheck();
        this.mes = check == null
                ? null
                : new Mes(
                        new Remote(check.url(), check.token(), check.certificate()),
                        Duration.ofMillis(Math.round(
                                1000 * Objects.requireNonNullElse(check.timeoutSeconds(), DEFAULT_TIMEOUT_SECONDS))),
                        check.whenDown());
        this.station = station;
        this.audit = audit;
        this.nanoTime = nanoTime;
        this.restingUntilNanos = nanoTime.getAsLong();
    }

    @Override
    public void check(Start start) {
        if (mes == null) {
            return;
        }
        if (nanoTime.getAsLong() - restingUntilNanos < 0) {
            down(mes, start, "it gave no answer a moment ago");
            return;
        }
        Question question = new Question(
                start.serial(), start.lotId(), start.profile().id(), station.name(), start.nest(), start.operator());
        try {
            obey(mes, start, mes.remote().postJson("", Json.write(question), Map.of(), mes.patience()));
        } catch (IOException e) {
            if (mes.whenDown() == MesSettings.WhenDown.CONTINUE) {
                restingUntilNanos = nanoTime.getAsLong() + REST_AFTER_SILENCE.toNanos();
            }
            down(mes, start, String.valueOf(e.getMessage()));
        }
    }

    /** An MES that answers anything but a clear yes is not down, so a wrong address or token cannot turn the check off. */
    private void obey(Mes mes, Start start, Remote.Reply reply) {
        JsonNode answer = reply.json();
        if (reply.isBusy() || reply.status() == 500) {
            down(mes, start, reply.describe());
        } else if (!reply.succeeded() || !answer.path("allowed").booleanValue()) {
            throw Refusal.conflict(
                    "route-refused",
                    "The MES does not allow {0} here: {1}",
                    "MES 不允许 {0} 在本工站检测：{1}",
                    start.serial(),
                    answer.hasNonNull("reason")
                            ? Remote.excerpt(answer.get("reason").asText())
                            : reply.describe());
        }
    }

    private void down(Mes mes, Start start, String cause) {
        if (mes.whenDown() == MesSettings.WhenDown.HOLD) {
            throw new Refusal(
                    Refusal.Kind.UNAVAILABLE,
                    "mes-down",
                    Text.of(
                            "The MES cannot check the route of {0} ({1}). Scan it again when the MES is back.",
                            "MES 无法校验 {0} 的工艺路线（{1}）。请在 MES 恢复后重新扫描。", start.serial(), cause));
        }
        audit.add(
                start.operator(),
                "route-check.skipped",
                start.id().toString(),
                start.serial() + " in " + start.lotId() + ": " + cause);
    }
}
