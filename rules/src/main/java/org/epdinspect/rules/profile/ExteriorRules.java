package org.epdinspect.rules.profile;

import org.epdinspect.rules.Internal;
import org.jspecify.annotations.Nullable;

/** What the camera checks of a module's shape and attachments. What is absent is not checked. */
@Internal
public record ExteriorRules(
        @Nullable Outline outline,
        @Nullable Part flexCable,
        @Nullable Part pullTab) {
    /**
     * @param toleranceMm how far the glass's width and height may be from the geometry's, either way
     * @param guardMm the measuring error: a size this close to the tolerance is in doubt
     */
    @Internal
    public record Outline(Clause clause, double toleranceMm, double guardMm) {}

    /** @param doubtful its absence is for a person to decide, and does not fail */
    @Internal
    public record Part(Clause clause, boolean doubtful) {}

    static final ExteriorRules NONE = new ExteriorRules(null, null, null);

    static ExteriorRules read(Node node) {
        node.keys("outline", "flex-cable", "pull-tab");
        return new ExteriorRules(
                node.find("outline").map(ExteriorRules::outline).orElse(null),
                node.find("flex-cable").map(ExteriorRules::part).orElse(null),
                node.find("pull-tab").map(ExteriorRules::part).orElse(null));
    }

    private static Outline outline(Node node) {
        node.keys("clause", "class", "tolerance-mm", "guard-mm");
        return new Outline(
                node.clause(),
                node.get("tolerance-mm").number(0.01, 0.9),
                node.get("guard-mm").number(0, 0.5));
    }

    private static Part part(Node node) {
        return new Part(node.keys("clause", "class", "review").clause(), node.flag("review"));
    }
}
