package org.epdinspect.service.report;

import static org.epdinspect.service.testing.Captures.MODEL;
import static org.epdinspect.service.testing.Captures.PROFILE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epdinspect.reports.chart.Chart;
import org.epdinspect.reports.document.Printing;
import org.epdinspect.reports.lot.LotCsv;
import org.epdinspect.reports.lot.LotPdf;
import org.epdinspect.reports.lot.LotReport;
import org.epdinspect.reports.lot.LotXlsx;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.station.Reservation;
import org.epdinspect.service.storage.DurableFiles;
import org.epdinspect.service.testing.Captures;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.Stations;

/** Times the documents of a stored lot, 3 % of it failed and with rendered pictures. Arguments: [UNITS [PDF to write]]. */
public final class ReportBenchmark {
    private static final String LOT = "批次 26/11";
    private static final Printing PRINTING = new Printing(Language.EN, ZoneOffset.UTC, Instant.EPOCH);

    private ReportBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int units = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10_000;
        Path data = Files.createTempDirectory("epd-report");
        try (Records records = new Records(data)) {
            List<UUID> failed = fill(records, units);
            System.out.printf(
                    "%d units, %d failed; heap limit %d MB%n",
                    units, failed.size(), Runtime.getRuntime().maxMemory() >> 20);
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            UnitPictures pictures = new Reporting(records).pictures;
            time("Pictures, spread over the shift", () -> failed.forEach(pictures::prepare));
            time("PDF", () -> pdf(records, pdf));
            DurableFiles.deleteTree(records.folder.run().resolve("report-pictures"));
            time("PDF, no picture made beforehand", () -> pdf(records, OutputStream.nullOutputStream()));
            time(
                    "XLSX",
                    () -> LotXlsx.write(
                            new Reporting(records).reports.of(LOT), PRINTING, OutputStream.nullOutputStream()));
            time(
                    "CSV",
                    () -> LotCsv.write(
                            new Reporting(records).reports.of(LOT), PRINTING, OutputStream.nullOutputStream()));
            LotFigures figures = new Reporting(records).figures;
            long before = liveHeap();
            time("Charts, first visit", () -> charts(figures));
            System.out.printf("An attempt takes %d bytes of heap%n", (liveHeap() - before) / units);
            records.record(LOT, "SN0", Captures.PASS);
            time("Charts, after one more unit", () -> charts(figures));
            System.out.printf("The PDF has %.1f MB%n", pdf.size() / 1e6);
            if (arguments.length > 1) {
                Files.write(Path.of(arguments[1]), pdf.toByteArray());
            }
        } finally {
            DurableFiles.deleteTree(data);
        }
    }

    private static void pdf(Records records, OutputStream out) {
        Reporting reporting = new Reporting(records);
        LotReport lot = reporting.reports.of(LOT);
        reporting.pictures.workAhead(lot);
        LotPdf.write(lot, PRINTING, out);
        reporting.pictures.stop();
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static void charts(LotFigures all) {
        Figures figures = all.of(LOT);
        Stream.concat(
                        Stream.of(figures.pareto(Language.EN), figures.flawMap(Language.EN)),
                        figures.distributions(Language.EN).stream())
                .forEach(Chart::svg);
        figures.repeatedFlaws();
    }

    private static List<UUID> fill(Records records, int units) {
        List<Capture> bad;
        try (Stations stations = Stations.simulated(records, 1);
                Reservation nest = stations.station.reserve("1", Text.verbatim("benchmark"))) {
            bad = Stream.of("A-DARK-SPOT", "B-LONG-LINE", "C-ONE-SPOT-TOO-MANY", "D-BRIGHT-SPOT")
                    .map(serial -> nest.inspect(PROFILE, serial))
                    .toList();
        }
        records.lots.open(new NewLot(LOT, MODEL, units, null, Coverage.FULL, null), "qa");
        Random random = new Random(1);
        List<UUID> failed = new ArrayList<>();
        for (int first = 0; first < units; first += 250) {
            int from = first;
            records.database.change(session -> IntStream.range(from, Math.min(units, from + 250))
                    .forEach(unit -> {
                        boolean fails = unit % 100 < 3;
                        UUID id = records.record(
                                        LOT, "SN" + unit, fails ? bad.get(random.nextInt(bad.size())) : good(random))
                                .summary()
                                .id();
                        if (fails) {
                            failed.add(id);
                        }
                    }));
        }
        return failed;
    }

    private static Capture good(Random random) {
        Measurements clean = Captures.CLEAN;
        Map<Ink, Lab> optical = new EnumMap<>(clean.optical());
        optical.replaceAll((ink, lab) -> new Lab(
                lab.l() + 0.2 * random.nextGaussian(),
                lab.a() + 0.2 * random.nextGaussian(),
                lab.b() + 0.2 * random.nextGaussian()));
        List<Flaw> specks = IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> new Box(23 * random.nextDouble(), 48 * random.nextDouble(), 0.15, 0.15))
                .map(box -> new Flaw(
                        FlawKind.SPOT, Zone.A, box.xMm(), box.yMm(), 0.15, 0.15, -20, List.of(Ink.WHITE), box, null))
                .toList();
        Measurements measured = new Measurements(
                clean.checksMade(), specks, List.of(), optical, clean.ghosting(), clean.unevenness(), null, List.of());
        return new Capture(
                measured, Judge.judge(PROFILE, measured), null, Map.of(), Map.of(), "test", Map.of(), Map.of());
    }

    private static void time(String what, Runnable work) {
        long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        long start = System.nanoTime();
        work.run();
        System.out.printf(
                "%-34s %6.2f s, %6.2f s of CPU on its thread%n",
                what,
                (System.nanoTime() - start) / 1e9,
                (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu) / 1e9);
    }
}
