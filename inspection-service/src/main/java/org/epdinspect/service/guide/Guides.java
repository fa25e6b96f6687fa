package org.epdinspect.service.guide;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.calibration.CalibrationRecord;
import org.epdinspect.service.calibration.CalibrationStanding;
import org.epdinspect.service.calibration.Calibrations;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.station.Station;

/** The calibrations in the making, one a nest at most. */
@Singleton
final class Guides {
    static final Duration LONGEST_PAUSE = Duration.ofMinutes(30);

    private final Station station;
    private final Fixtures fixtures;
    private final Calibrations calibrations;
    private final Models models;
    private final Clock clock;
    private final Map<String, Guide> open = new ConcurrentHashMap<>();

    Guides(Station station, Fixtures fixtures, Calibrations calibrations, Models models, Clock clock) {
        this.station = station;
        this.fixtures = fixtures;
        this.calibrations = calibrations;
        this.models = models;
        this.clock = clock;
    }

    Guide begin(String nest, String model, String account) {
        Profile profile = models.profiles().get(model);
        Text purpose = Text.of("{0} is calibrating it for {1}.", "{0} 正在针对 {1} 校准该工位。", account, profile.id());
        Guide guide = new Guide(
                station.reserve(nest, purpose),
                fixtures.named(nest).cameraToSet().orElse(null),
                profile,
                account,
                clock);
        open.put(nest, guide);
        return guide;
    }

    Optional<Guide> find(String nest) {
        return Optional.ofNullable(open.get(nest));
    }

    Guide get(String nest) {
        return find(nest)
                .orElseThrow(() -> Refusal.notFound(
                        "No calibration is under way on nest {0}. Start one.", "工位 {0} 当前没有进行中的校准。请先开始校准。", nest));
    }

    /** Puts the new calibration in force and gives the nest back. */
    CalibrationStanding finish(String nest, Map<Ink, Lab> referenceColours, String account) {
        Guide guide = get(nest);
        Calibration calibration = guide.calibrate(referenceColours);
        synchronized (this) {
            if (!get(nest).equals(guide)) {
                throw Refusal.conflict("guide-replaced", "This calibration was cancelled meanwhile.", "本次校准已被取消。");
            }
            CalibrationRecord record = calibrations.adopt(nest, calibration, guide.cameraValues(), "guided", account);
            end(guide);
            return calibrations.standing(record);
        }
    }

    /** The calibration that was in force stays so. */
    void cancel(String nest) {
        end(get(nest));
    }

    @Scheduled(every = "1m")
    void cancelForgotten() {
        Instant limit = clock.instant().minus(LONGEST_PAUSE);
        open.values().stream().filter(guide -> guide.lastUsed().isBefore(limit)).forEach(this::end);
    }

    private synchronized void end(Guide guide) {
        open.remove(guide.nest(), guide);
        guide.close();
    }
}
