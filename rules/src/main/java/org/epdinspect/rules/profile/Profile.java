package org.epdinspect.rules.profile;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** One revision of one model. Immutable, and only ever made from YAML that was checked. */
public final class Profile {

    /** All that the YAML says, without its comments and layout. */
    record Content(
            String id,
            int revision,
            int builtInRevision,
            String maker,
            Geometry geometry,
            List<Ink> inks,
            List<TestPattern> patterns,
            ChipSettings chip,
            Duration settleTime,
            FlawRules flaws,
            DisplayClauses display,
            double uniformityCellMm,
            Map<Quantity, Limit> limits,
            @Nullable DriftLimit drift,
            ExteriorRules exterior,
            List<ChecklistItem> checklist,
            Room room,
            SamplingDefaults sampling,
            @Nullable Carton carton,
            List<ReliabilityTest> reliabilityTests) {}

    @Internal
    public static final int MAX_BYTES = 256 * 1024;

    private final Content content;
    private final String source;

    private Profile(Content content, String source) {
        this.content = content;
        this.source = source;
    }

    /**
     * Reads a profile, or throws {@code BadInput} with the line and the cause.
     *
     * @param name what error messages call the text, such as its file name
     */
    public static Profile parse(String name, String yaml) {
        TextFiles.requireSize(name, yaml.length(), MAX_BYTES);
        String source = TextFiles.tidy(yaml);
        return new Profile(ProfileReader.read(YamlTree.parse(name, source)), source);
    }

    /** The YAML text, comments included. */
    public String source() {
        return source;
    }

    Node tree() {
        return YamlTree.parse(id(), source);
    }

    public String id() {
        return content.id();
    }

    public int revision() {
        return content.revision();
    }

    /** The built-in revision that this one is, or was made from. */
    @Internal
    public int builtInRevision() {
        return content.builtInRevision();
    }

    public String maker() {
        return content.maker();
    }

    public Geometry geometry() {
        return content.geometry();
    }

    /** In the order black, white, red. */
    public List<Ink> inks() {
        return content.inks();
    }

    /** In the order of the cycle. */
    public List<TestPattern> patterns() {
        return content.patterns();
    }

    public Frame frame(TestPattern pattern) {
        return pattern.frame(geometry(), inks());
    }

    public ChipSettings chip() {
        return content.chip();
    }

    /** How long the ink is left to settle between the end of a refresh and its photo. */
    public Duration settleTime() {
        return content.settleTime();
    }

    /** A spot or line also counts from this ΔE*ab; infinite in a profile that counts lightness alone. */
    public double minContrastE() {
        return flaws().minContrastE();
    }

    /** A spot or line counts from this difference in L*. */
    public double minContrastL() {
        return flaws().minContrastL();
    }

    public double uniformityCellMm() {
        return content.uniformityCellMm();
    }

    public FlawRules flaws() {
        return content.flaws();
    }

    public DisplayClauses display() {
        return content.display();
    }

    public Optional<Limit> limit(Quantity quantity) {
        return Optional.ofNullable(content.limits().get(quantity));
    }

    @Internal
    public ExteriorRules exterior() {
        return content.exterior();
    }

    public Optional<DriftLimit> drift() {
        return Optional.ofNullable(content.drift());
    }

    public List<ChecklistItem> checklist() {
        return content.checklist();
    }

    public Room room() {
        return content.room();
    }

    public SamplingDefaults sampling() {
        return content.sampling();
    }

    public Optional<Carton> carton() {
        return Optional.ofNullable(content.carton());
    }

    public List<ReliabilityTest> reliabilityTests() {
        return content.reliabilityTests();
    }

    /** Profiles are equal if they say the same, whatever their comments and layout. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Profile profile && content.equals(profile.content);
    }

    @Override
    public int hashCode() {
        return id().hashCode() * 31 + revision();
    }

    @Override
    public String toString() {
        return id() + " revision " + revision();
    }
}
