package org.epdinspect.service.gauge;

import static org.epdinspect.service.testing.Captures.MODEL;
import static org.epdinspect.service.testing.Captures.PROFILE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.gauge.GaugePdf;
import org.epdinspect.reports.gauge.GaugeReport;
import org.epdinspect.rules.text.Language;
import org.epdinspect.service.proof.Proofs;
import org.epdinspect.service.storage.DurableFiles;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.Stations;

/** Both studies of spot size on three simulated nests, through the whole cycle. Argument: [FOLDER for the PDFs]. */
public final class GaugeBenchmark {
    private GaugeBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path data = Files.createTempDirectory("epd-gauge");
        try (Records records = new Records(data);
                Stations stations = Stations.simulated(records, 3)) {
            GaugeStudies studies = new GaugeStudies(
                    Proofs.trials(records, stations),
                    records.models,
                    records.database,
                    records.audit,
                    records.station,
                    records.clock);
            String part = "P-BORDERLINE-SPOT";
            double seeded = stations.fixtures.line().orElseThrow().module(PROFILE, part).truth().flaws().stream()
                    .mapToDouble(flaw -> PROFILE.flaws().sizeMm(flaw.lengthMm(), flaw.widthMm()))
                    .max()
                    .orElseThrow();
            List<String> parts = IntStream.range(0, 10)
                    .mapToObj(i -> "P" + i + (i < 7 ? "-COUNTED-SPOTS" : "-DARK-SPOT"))
                    .toList();
            for (GaugeDesign.NewStudy design : List.of(
                    new GaugeDesign.NewStudy(MODEL, "flaw.size", List.of(part), List.of("1"), 25, null, seeded),
                    new GaugeDesign.NewStudy(MODEL, "flaw.size", parts, null, 3, null, null))) {
                GaugeReport report = studies.report(
                        complete(records, studies, studies.start(design, "benchmark")), Instant::toString);
                System.out.printf(
                        "Simulated, %d part(s), %d runs, tolerance %s mm: %s%n",
                        design.parts().size(),
                        report.runs().size(),
                        report.tolerance(),
                        report.result().grade());
                report.result()
                        .headline()
                        .forEach(fact ->
                                System.out.printf("  %-22s %s%n", fact.label().en(), fact.value()));
                for (Language language : arguments.length == 0 ? List.<Language>of() : List.of(Language.values())) {
                    try (OutputStream out = Files.newOutputStream(
                            Path.of(arguments[0], "gauge-" + design.parts().size() + "-" + language + ".pdf"))) {
                        GaugePdf.write(report, new Printing(language, ZoneOffset.UTC, Instant.now()), out);
                    }
                }
            }
        } finally {
            DurableFiles.deleteTree(data);
        }
    }

    private static GaugeStudy complete(Records records, GaugeStudies studies, GaugeStudy started) {
        GaugeStudy study = started;
        while (study.isOpen()) {
            if (study.runs().size() > 2 * study.design().runs()) {
                throw new IllegalStateException("Too many runs gave no reading: "
                        + study.runs().get(study.runs().size() - 1));
            }
            study = studies.run(study.id(), Proofs.nextId(records), study.next().serial(), "benchmark");
        }
        return study;
    }
}
