package org.epdinspect.service.nest;

import java.util.ArrayList;
import java.util.List;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.settings.Settings;

/** Reads the {@code nests} section. */
public final class NestPlans {
    private NestPlans() {}

    /** Empty for a server without nests. */
    public static List<NestPlan> from(Settings settings) {
        List<NestEntry> entries = settings.list("nests", NestEntry.class);
        if (entries.size() > Fixtures.MOST_NESTS) {
            throw settings.refusal(
                    "nests",
                    Text.of(
                            "A station has at most {0} nests, not {1}.",
                            "一个工站最多有 {0} 个工位，而不是 {1} 个。", Fixtures.MOST_NESTS, entries.size()));
        }
        List<NestPlan> plans = new ArrayList<>();
        PinMap pins = new PinMap();
        for (NestEntry entry : entries) {
            String place = "nests[" + plans.size() + "]";
            String part = "";
            try {
                NestPlan plan = entry.plan(plans.size() + 1);
                if (plans.stream().anyMatch(other -> other.name().equals(plan.name()))) {
                    throw new BadInput("Two nests are named \"{0}\".", "有两个工位都叫“{0}”。", plan.name());
                }
                part = ".pins";
                pins.add(plan);
                part = ".camera";
                Cameras.check(plan, plans);
                plans.add(plan);
            } catch (BadInput wrong) {
                throw settings.refusal(place + part, wrong.text());
            }
        }
        return List.copyOf(plans);
    }
}
