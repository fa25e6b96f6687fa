package org.epdinspect.camera.analysis;

import java.nio.file.Path;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.camera.picture.CaptureFolder;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.Rig;
import org.epdinspect.camera.simulation.Seating;
import org.epdinspect.rules.SharedFiles;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Verdict;

/**
 * Lays random marks that are clearly beyond a limit onto good units, and prints every PASS. The units are a real
 * module's and another renderer's from {@code ../shared}, and the simulator's on seeded cameras. Arguments: the number
 * of trials (10000), and the first trial's seed (0).
 */
public final class EscapeBenchmark {
    /** Folders of {@code captures/}. */
    static final List<String> SAVED = List.of(
            "floor/photo-DEPG0213RWS800-nest-52/units/u01",
            "floor/photo-DEPG0213RWS800-nest-25/units/u02",
            "floor/side-light/units/u04",
            "floor/tape/units/u01");

    private static final int UNITS = 10;

    private EscapeBenchmark() {}

    public static void main(String[] args) {
        int trials = args.length > 0 ? Integer.parseInt(args[0]) : 10_000;
        long first = args.length > 1 ? Long.parseLong(args[1]) : 0;

        Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
        for (int unit = 0; unit < UNITS; unit++) {
            Specimen specimen = unit < SAVED.size() ? saved(SAVED.get(unit)) : simulated((int) (first / 1000) + unit);
            if (specimen.unmarkedVerdict() != Verdict.PASS) {
                System.out.printf("%s is left out: it is %s without a mark%n", specimen, specimen.unmarkedVerdict());
                continue;
            }
            for (long seed = first + unit; seed < first + trials; seed += UNITS) {
                verdicts.merge(trial(specimen, seed, System.out::println), 1, Integer::sum);
            }
            System.err.printf("after %s: %s%n", specimen, verdicts);
        }
        System.out.println("Verdicts on marked units: " + verdicts);
        System.exit(verdicts.containsKey(Verdict.PASS) ? 1 : 0);
    }

    /** @param escapes is told of a PASS */
    static Verdict trial(Specimen specimen, long seed, Consumer<String> escapes) {
        RandomMark mark = specimen.draw(seed);
        try {
            Measurements measured = specimen.measure(mark);
            Verdict verdict = Judge.judge(specimen.profile(), measured).verdict();
            if (verdict == Verdict.PASS) {
                escapes.accept(String.format(
                        Locale.ROOT,
                        "PASS in trial %d on %s: %s; found there: %s",
                        seed,
                        specimen,
                        mark,
                        measured.flaws().stream()
                                .filter(flaw -> mark.truth().stream()
                                        .anyMatch(laid ->
                                                laid.bounds().grownBy(0.3).contains(flaw.xMm(), flaw.yMm())))
                                .limit(5)
                                .map(Tally::describe)
                                .toList()));
            }
            return verdict;
        } catch (StationFault fault) {
            return Verdict.ERROR;
        }
    }

    static Specimen saved(String unit) {
        Path folder = SharedFiles.resolve("captures/" + unit);
        Calibration calibration =
                Calibrator.fromFolder(folder.resolve("../../calibration"), Profiles.builtIn(), Instant.EPOCH);
        Profile profile = Profiles.builtIn().get(calibration.model());
        CaptureFolder pictures = new CaptureFolder(folder);
        return new Specimen(
                unit,
                profile,
                calibration,
                pictures.photos(profile.patterns()),
                pictures.side().orElse(null));
    }

    /** On a camera of 2 megapixels, where a mark has the fewest pixels. Every other one is dusty and has a side light. */
    static Specimen simulated(int seed) {
        Profile profile =
                Profiles.builtIn().all().get(seed % Profiles.builtIn().all().size());
        Station station = Station.of(Rig.seeded(profile, seed, 2), Batch.seeded(profile, seed));
        boolean dusty = seed % 2 == 0;
        Seating seating = station.rig()
                .seat(
                        dusty
                                ? station.batch().dusty(ModuleKind.CLEAN, seed)
                                : station.batch().make(ModuleKind.CLEAN, seed),
                        seed);
        return new Specimen(
                "camera " + seed + " with " + profile.id(),
                profile,
                station.calibration(),
                seating.captureSet(),
                dusty ? seating.sidePhoto() : null);
    }
}
