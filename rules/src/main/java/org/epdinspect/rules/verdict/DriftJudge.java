package org.epdinspect.rules.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.DriftLimit;
import org.epdinspect.rules.profile.Limit;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;

/** Judges how far the inks moved while a module rested without a refresh. */
public final class DriftJudge {
    private static final Text TOPIC = new Text("Colour drift", "颜色漂移");

    private DriftJudge() {}

    /** Needs every ink at both times. Where the sheet sets no limit, it reports ΔE and leaves the verdict to a person. */
    public static Judgement judge(Profile profile, Map<Ink, Lab> before, Map<Ink, Lab> after) {
        DriftLimit limit = profile.drift().orElse(null);
        boolean lightnessOnly = limit != null && limit.measure() == DriftLimit.Measure.DELTA_L;
        Findings findings = new Findings();
        List<Reading> readings = new ArrayList<>();
        for (Ink ink : profile.inks()) {
            Text label = Text.of("{0} drift ({1})", "{0}漂移（{1}）", ink.label(), lightnessOnly ? "ΔL*" : "ΔE");
            Lab first = before.get(ink);
            Lab second = after.get(ink);
            if (first == null || second == null || !Double.isFinite(first.deltaE(second))) {
                findings.notMeasured(List.of(label));
                continue;
            }
            double drift = lightnessOnly ? Math.abs(first.l() - second.l()) : first.deltaE(second);
            String id = ink.id() + ".drift";
            Text name = Findings.capitalised(label);
            readings.add(
                    limit == null
                            ? new Reading(id, name, drift, null, null, null, Outcome.IGNORED)
                            : compare(id, name, drift, limit, findings));
        }
        if (limit == null) {
            findings.add(
                    Findings.UNLISTED,
                    Outcome.REVIEW,
                    TOPIC,
                    new Text("The datasheet sets no limit on drift", "规格书未规定漂移限值"));
        }
        return findings.judgement(readings, List.of(), List.of());
    }

    private static Reading compare(String id, Text name, double drift, DriftLimit limit, Findings findings) {
        boolean held = drift <= limit.max() + (limit.exclusive() ? -Limit.EPSILON : Limit.EPSILON);
        if (!held) {
            Text message = limit.exclusive()
                    ? Text.of("{0} is {1}; it must be under {2}", "{0}为 {1}；须小于 {2}", name, drift, limit.max())
                    : Text.of("{0} is {1}; the maximum is {2}", "{0}为 {1}；上限为 {2}", name, drift, limit.max());
            findings.add(limit.clause(), Outcome.FAIL, TOPIC, message, drift, limit.max(), List.of());
        }
        return new Reading(id, name, drift, null, limit.max(), limit.clause().id(), held ? Outcome.HELD : Outcome.FAIL);
    }
}
