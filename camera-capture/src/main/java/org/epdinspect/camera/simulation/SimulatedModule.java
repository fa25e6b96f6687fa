package org.epdinspect.camera.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Verdict;

/** One module with known truth, from a {@link Batch}. Immutable, so it can be seated again, on any rig. */
public final class SimulatedModule {
    private final ModuleKind kind;
    private final Body body;
    private final Draft seeded;
    private final Inks inks;
    private final String description;
    private final Measurements truth;

    SimulatedModule(ModuleKind kind, Body body, Draft seeded) {
        this(kind, body, seeded, seeded.inks, String.join("; ", seeded.notes));
    }

    private SimulatedModule(ModuleKind kind, Body body, Draft seeded, Inks inks, String description) {
        this.kind = kind;
        this.body = body;
        this.seeded = seeded;
        this.inks = inks;
        this.description = description;
        this.truth = Truth.of(seeded, inks, cycle(seeded.profile)).withExterior(Truth.exterior(body));
    }

    public Profile profile() {
        return seeded.profile;
    }

    public ModuleKind kind() {
        return kind;
    }

    /** What was seeded, such as "dark spot 0.71×0.52 mm at (6.4, 33.2)". */
    public String description() {
        return description;
    }

    /** What a perfect gauge would measure in a cycle that starts from white, on a station with a side light. */
    public Measurements truth() {
        return truth;
    }

    public Verdict expectedVerdict() {
        return Judge.judge(profile(), truth).verdict();
    }

    /** The expected verdict, and any other that errors of a good gauge's size would lead to. */
    public Set<Verdict> acceptableVerdicts() {
        return Truth.acceptableVerdicts(profile(), truth);
    }

    /** Whether a flaw or a colour is so close to a limit that a good gauge might place it on the other side. */
    public boolean nearLimit() {
        return Truth.nearLimit(profile(), truth);
    }

    /**
     * False if only the verdict can be held against the truth: a cloud, a crack, a spot across the zones and a wrong
     * picture have no single right list of flaws.
     */
    public boolean measurable() {
        return seeded.measurable;
    }

    /** The same module after its inks have faded: white is darker by {@code deltaL}, and the others are lighter. */
    public SimulatedModule aged(double deltaL) {
        Inks faded = inks;
        for (Ink ink : profile().inks()) {
            faded = faded.withColour(ink, Inks.lighter(inks.colour(ink), ink == Ink.WHITE ? -deltaL : deltaL));
        }
        String note = String.format(Locale.ROOT, "%s; faded by %.1f L*", description, deltaL);
        return new SimulatedModule(kind, body, seeded, faded, note);
    }

    /** The same module without its loose dirt. */
    public SimulatedModule wiped() {
        return seeded.loose.isEmpty()
                ? this
                : new SimulatedModule(kind, body, seeded.wiped(), inks, description + "; wiped");
    }

    @Override
    public String toString() {
        return kind + ": " + description;
    }

    Body body() {
        return body;
    }

    List<Mark> marks() {
        return body.taped
                ? Stream.concat(seeded.marks.stream(), Stream.of(body.tape.shine()))
                        .toList()
                : seeded.marks;
    }

    long grainSeed() {
        return body.seed;
    }

    InkLayer show(Glass driven) {
        return new InkLayer(seeded.geometry, new Glass(reach(driven.current()), reach(driven.previous())), inks);
    }

    Map<TestPattern, Glass> cycle() {
        return cycle(profile());
    }

    private static Map<TestPattern, Glass> cycle(Profile profile) {
        Map<TestPattern, Glass> cycle = new LinkedHashMap<>();
        Frame previous = profile.frame(TestPattern.WHITE);
        for (TestPattern pattern : profile.patterns()) {
            Frame current = profile.frame(pattern);
            cycle.put(pattern, new Glass(current, previous));
            previous = current;
        }
        return cycle;
    }

    /** What reaches the ink of a frame that the chip drives. */
    private Frame reach(Frame driven) {
        Geometry geometry = seeded.geometry;
        if (driven.columns() != geometry.columns() || driven.rows() != geometry.rows()) {
            throw new IllegalArgumentException("A frame of " + driven.columns() + "×" + driven.rows() + " does not fit "
                    + profile().id());
        }
        Frame frame = driven;
        for (UnaryOperator<Frame> fault : seeded.driveFaults) {
            frame = fault.apply(frame);
        }
        return frame;
    }
}
