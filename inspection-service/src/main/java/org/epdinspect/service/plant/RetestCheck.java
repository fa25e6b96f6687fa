package org.epdinspect.service.plant;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.inspection.Start;
import org.epdinspect.service.inspection.StartGate;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.remote.Remote;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.settings.StationSettings;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A station holds only its own results, so its lamp would be green for a module that another station failed for good.
 * It therefore asks the plant server first. Without an answer the unit starts, and the plant server's verdict stands.
 */
@Singleton
final class RetestCheck implements StartGate {
    record Question(String station, String lotId, String serial, boolean withChecklist) {}

    /** Both are absent if nothing stands in the way. */
    record Answer(@Nullable String station, @Nullable Verdict verdict) {}

    private static final Logger LOG = Logger.getLogger(RetestCheck.class);
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final @Nullable Remote plant;
    private final StationSettings station;
    private final Follower follower;

    RetestCheck(Settings settings, StationSettings station, Follower follower) {
        this.plant = PlantSettings.from(settings).map(PlantSettings::remote).orElse(null);
        this.station = station;
        this.follower = follower;
    }

    @Override
    public void check(Start start) {
        if (plant == null || !follower.isInTouch()) {
            return;
        }
        Question question = new Question(station.name(), start.lotId(), start.serial(), start.withChecklist());
        try {
            Remote.Reply reply = plant.postJson(PlantResource.RETESTS, Json.write(question), Map.of(), PATIENCE);
            JsonNode answer = reply.json();
            if (reply.succeeded() && answer.has("verdict")) {
                throw Refusal.conflict(
                        "needs-qa",
                        "{0} is {1} on station {2}, and a retest here cannot clear that. Put it aside for QA.",
                        "{0} 在工站 {2} 的判定为“{1}”，在本工站重测无法消除。请放到一旁交质量人员处理。",
                        start.serial(),
                        Verdict.valueOf(answer.get("verdict").asText()).label(),
                        answer.path("station").asText());
            }
        } catch (IOException e) {
            LOG.warnf("%s starts without the plant server's word on it: %s", start.serial(), e.getMessage());
        }
    }
}
