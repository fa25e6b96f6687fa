package org.epdinspect.rules.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.epdinspect.rules.SharedFiles;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;
import org.junit.jupiter.api.Test;

class CaptureTruthTest {
    @Test
    void theReferenceSetsVerdictsFollowFromTheirTrueFlawsAndColours() throws IOException {
        int judged = 0;
        for (Profile model : Modules.named("all")) {
            JsonNode set = new ObjectMapper()
                    .readTree(SharedFiles.resolve("captures/" + model.id() + "/expected.json")
                            .toFile());
            for (JsonNode unit : set.get("units")) {
                if (unit.has("flaws")) {
                    assertThat(unit.get("verdict"))
                            .as("%s %s", model, unit.get("case"))
                            .extracting(JsonNode::asText)
                            .contains(judge(model, unit).name());
                    judged++;
                }
            }
        }
        assertThat(judged).isGreaterThanOrEqualTo(26);
    }

    private static Verdict judge(Profile model, JsonNode unit) {
        Modules module = new Modules();
        for (Ink ink : model.inks()) {
            JsonNode lab = unit.get("optical").get(ink.id());
            module.optical.put(
                    ink,
                    new Lab(
                            lab.get("l").asDouble(),
                            lab.get("a").asDouble(),
                            lab.get("b").asDouble()));
            module.ghosting.put(ink, unit.get("ghosting").get(ink.id()).asDouble());
        }
        Ink seenOn = unit.get("case").asText().equals("spot-on-red") ? Ink.RED : Ink.WHITE;
        List<Flaw> flaws = new ArrayList<>();
        for (JsonNode flaw : unit.get("flaws")) {
            flaws.add(Modules.flaw(
                    Zone.valueOf(flaw.get("zone").asText()),
                    flaw.get("lengthMm").asDouble(),
                    flaw.get("widthMm").asDouble(),
                    -20,
                    seenOn));
        }
        return Judge.judge(model, module.measurements().withFlaws(flaws)).verdict();
    }
}
