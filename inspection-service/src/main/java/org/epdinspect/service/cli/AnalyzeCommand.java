package org.epdinspect.service.cli;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.epdinspect.camera.analysis.Analysis;
import org.epdinspect.camera.analysis.Analyzer;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.result.UnitResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "analyze",
        description = "Judges saved capture sets, one folder a unit.",
        footer = "%nThe worst verdict sets the exit code: PASS 0, FAIL or REVIEW 1, ERROR 3. A wrong call gives 2.")
final class AnalyzeCommand implements Callable<Integer> {
    private static final int UNITS_PER_PROGRESS_LINE = 10;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ProfileOptions models;

    @Option(names = "--model", required = true, paramLabel = "ID", description = "The model of the units.")
    private String model;

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            description = "From \"calibrate\". Without it, colour and Zone B are not checked, and no unit passes.")
    private @Nullable Path calibrationFile;

    @Option(names = "--json", description = "Prints one line of JSON a unit.")
    private boolean json;

    @Option(names = "--annotate", paramLabel = "DIR", description = "Writes the pictures there, with the flaws marked.")
    private @Nullable Path annotate;

    @Parameters(
            paramLabel = "DIR",
            arity = "1..*",
            description = "Holds one picture a pattern, such as bars-h.jpg, and side.jpg if there is a side light.")
    private List<Path> folders;

    @Override
    public Integer call() {
        Profile profile = models.profiles().get(model);
        Supplier<Analyzer> analyzer = analyzer(profile);
        Annotations annotations = annotate == null ? null : new Annotations(annotate, profile.geometry());
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        for (int done = 1; done <= folders.size(); done++) {
            UnitResult result = inspect(folders.get(done - 1), profile, analyzer, annotations);
            spec.commandLine().getOut().println(json ? Json.write(result) : result.summary());
            counts.merge(result.verdict(), 1, Integer::sum);
            if (done % UNITS_PER_PROGRESS_LINE == 0 || (done == folders.size() && done > 1)) {
                String tally = counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .collect(Collectors.joining(", "));
                spec.commandLine().getErr().printf("%d of %d units: %s%n", done, folders.size(), tally);
            }
        }
        return counts.keySet().stream().mapToInt(ExitCode::of).max().orElseThrow();
    }

    /** A calibration for another model is the station's fault, so each unit reports it as its ERROR. */
    private Supplier<Analyzer> analyzer(Profile profile) {
        Calibration calibration = calibrationFile == null ? null : Calibration.read(calibrationFile);
        try {
            Analyzer analyzer = new Analyzer(profile, calibration);
            return () -> analyzer;
        } catch (StationFault fault) {
            return () -> {
                throw fault;
            };
        }
    }

    private UnitResult inspect(
            Path folder, Profile profile, Supplier<Analyzer> analyzer, @Nullable Annotations annotations) {
        Path name = folder.toAbsolutePath().normalize().getFileName();
        String unit = name == null ? "root" : name.toString();
        Fault fault;
        try {
            Map<TestPattern, Photo> photos = analyzer.get().read(folder);
            Photo side = analyzer.get().readSide(folder).orElse(null);
            Analysis analysis = analyzer.get().analyze(photos, side);
            if (annotations != null) {
                annotations.write(unit, photos, side, analysis);
            }
            Measurements measured = analysis.measurements();
            return UnitResult.of(
                    unit, profile.id(), profile.revision(), false, measured, Judge.judge(profile, measured), null);
        } catch (StationFault e) {
            fault = e.fault();
        } catch (BadInput e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            e.printStackTrace(spec.commandLine().getErr());
            fault = new Fault(
                    "analysis-failed",
                    Text.of("The analysis failed ({0}).", "分析失败（{0}）。", e.toString()),
                    new Text("Report this, with the unit's pictures.", "请连同该模组的图片一并报告此问题。"));
        }
        return UnitResult.of(unit, profile.id(), profile.revision(), false, Measurements.NONE, Judgement.ERROR, fault);
    }
}
