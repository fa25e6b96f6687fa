package org.epdinspect.camera.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Verdict;

/** Holds measurements against the simulator's truth. */
final class Tally {
    private static final double MUST_FIND_MM = 0.15;
    private static final double PHANTOM_MM = 0.2;
    private static final double MATCH_MM = 0.3;

    private final Map<String, Integer> counts = new LinkedHashMap<>();
    private final Map<String, Samples> errors = new LinkedHashMap<>();

    Tally() {
        List.of(
                        "modules",
                        "bad",
                        "escapes",
                        "good and clear of limits",
                        "false rejects",
                        "sent to review",
                        "sent to be wiped",
                        "other errors",
                        "other wrong verdicts",
                        "missed flaws",
                        "phantom flaws")
                .forEach(name -> counts.put(name, 0));
    }

    /** Measures one module, and returns what is wrong with the result. */
    List<String> add(Station station, SimulatedModule module) {
        List<String> problems = new ArrayList<>();
        count("modules", true);
        boolean clear = module.expectedVerdict() == Verdict.PASS && !module.nearLimit();
        Measurements measured;
        try {
            measured = station.measure(module);
        } catch (StationFault fault) {
            count("other errors", true);
            count("bad", module.expectedVerdict() == Verdict.FAIL);
            count("good and clear of limits", clear);
            return List.of("ERROR " + fault.getMessage());
        }
        Judgement judgement = Judge.judge(module.profile(), measured);
        Verdict verdict = judgement.verdict();
        boolean wrong = !module.acceptableVerdicts().contains(verdict);

        count("bad", module.expectedVerdict() == Verdict.FAIL);
        count("escapes", verdict == Verdict.PASS && (wrong || module.expectedVerdict() == Verdict.FAIL));
        count("good and clear of limits", clear);
        count("false rejects", clear && verdict == Verdict.FAIL);
        count("sent to review", clear && verdict == Verdict.REVIEW);
        count("sent to be wiped", clear && verdict == Verdict.ERROR);
        count("other wrong verdicts", wrong && !clear && verdict != Verdict.PASS);
        if (wrong || (verdict == Verdict.PASS && module.expectedVerdict() == Verdict.FAIL)) {
            problems.add(verdict + " for " + module.expectedVerdict() + ": "
                    + judgement.findings().stream()
                            .map(finding -> finding.message().en())
                            .toList() + " "
                    + measured.flaws().stream()
                            .sorted(Comparator.comparingDouble(flaw -> -flaw.lengthMm()))
                            .limit(6)
                            .map(Tally::describe)
                            .toList());
        }
        if (module.measurable()) {
            compareFlaws(underFilm(module.truth()), underFilm(measured), problems);
            module.truth().optical().forEach((ink, lab) -> {
                if (measured.optical().containsKey(ink)) {
                    error("L*", measured.optical().get(ink).l() - lab.l());
                    error("a*", measured.optical().get(ink).a() - lab.a());
                    error(
                            "ghosting",
                            measured.ghosting().get(ink)
                                    - module.truth().ghosting().get(ink));
                }
            });
        }
        return problems;
    }

    int count(String name) {
        return counts.get(name);
    }

    double p95(String name) {
        return errors.get(name).quantile(0.95);
    }

    @Override
    public String toString() {
        List<String> p95 = errors.keySet().stream()
                .sorted()
                .map(name -> String.format(Locale.ROOT, "%s %.3f", name, p95(name)))
                .toList();
        return counts + "\n95th percentile of the error: " + p95;
    }

    private static List<Flaw> underFilm(Measurements measured) {
        return measured.flaws().stream().filter(flaw -> !flaw.onSurface()).toList();
    }

    private void compareFlaws(List<Flaw> truth, List<Flaw> measured, List<String> problems) {
        List<Flaw> left = new ArrayList<>(measured);
        for (Flaw flaw : truth) {
            Flaw match = left.stream()
                    .min(Comparator.comparingDouble(other -> distance(flaw, other)))
                    .orElse(null);
            if (match != null && distance(flaw, match) <= MATCH_MM) {
                left.remove(match);
                compareSize(flaw, match);
            } else if (flaw.lengthMm() >= MUST_FIND_MM) {
                count("missed flaws", true);
                problems.add("missed " + describe(flaw));
            }
        }
        for (Flaw flaw : left) {
            if (flaw.lengthMm() >= PHANTOM_MM) {
                count("phantom flaws", true);
                problems.add("phantom " + describe(flaw));
            }
        }
    }

    private void compareSize(Flaw flaw, Flaw match) {
        boolean chip = flaw.kind() == FlawKind.EDGE_CHIP || flaw.kind() == FlawKind.CORNER_CHIP;
        if (flaw.zone() == Zone.A) {
            error("position mm", distance(flaw, match));
        }
        if (flaw.lengthMm() >= MUST_FIND_MM) {
            String name = chip ? "chip size mm" : flaw.lengthMm() > 1 ? "size over 1 mm" : "size mm";
            error(name, match.lengthMm() - flaw.lengthMm());
            error(name, match.widthMm() - flaw.widthMm());
        }
    }

    private void count(String name, boolean applies) {
        counts.merge(name, applies ? 1 : 0, Integer::sum);
    }

    private void error(String name, double error) {
        errors.computeIfAbsent(name, unused -> new Samples()).add(Math.abs(error));
    }

    private static double distance(Flaw a, Flaw b) {
        return Math.hypot(a.xMm() - b.xMm(), a.yMm() - b.yMm());
    }

    static String describe(Flaw flaw) {
        return String.format(
                Locale.ROOT,
                "%s %s %.3f×%.3f at (%.3f, %.3f), %.0f L* on %s%s",
                flaw.zone(),
                flaw.kind(),
                flaw.lengthMm(),
                flaw.widthMm(),
                flaw.xMm(),
                flaw.yMm(),
                flaw.contrastL(),
                flaw.seenOn(),
                (flaw.pixels() == null ? "" : ", whole pixels") + (flaw.onSurface() ? ", " + flaw.surface() : ""));
    }
}
