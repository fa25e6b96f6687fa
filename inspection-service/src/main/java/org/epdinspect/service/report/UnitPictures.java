package org.epdinspect.service.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.epdinspect.camera.view.ModuleViews;
import org.epdinspect.reports.document.MarkedPicture;
import org.epdinspect.reports.lot.Attempt;
import org.epdinspect.reports.lot.LotReport;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.inspection.Evidence.Picture;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Pictures;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.DurableFiles;
import org.epdinspect.service.storage.Sha256;
import org.jboss.logging.Logger;

/**
 * The two small pictures that a report shows of a unit: the module, and its worst flaw enlarged. Each costs a full
 * decoding, so they are made in the background when a unit does not pass, and kept where a backup does not look.
 */
@Singleton
@Startup
final class UnitPictures {
    private static final Logger LOG = Logger.getLogger(UnitPictures.class);
    private static final double WHOLE_HEIGHT_PX = 400;
    private static final double DETAIL_HEIGHT_PX = 220;
    private static final double SMALLEST_DETAIL_MM = 5;
    private static final int BACKLOG = 1000;

    private final Inspections inspections;
    private final Pictures pictures;
    private final Models models;
    private final Path cache;
    private final ExecutorService background = new ThreadPoolExecutor(
            0, 1, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(BACKLOG), new ThreadPoolExecutor.DiscardPolicy());

    UnitPictures(Inspections inspections, Pictures pictures, Models models, DataFolder folder) {
        this.inspections = inspections;
        this.pictures = pictures;
        this.models = models;
        this.cache = folder.run().resolve("report-pictures");
    }

    @Inject
    void follow(Events events) {
        events.afterCommit(event -> {
            // A plant server takes in every station's results, and makes their pictures only for a report that shows
            // them.
            if (event.type() == EventType.INSPECTION_COMPLETED && !event.replicated()) {
                background.execute(() -> prepare(UUID.fromString(event.subject())));
            }
        });
    }

    /** Empty if the unit's picture is gone or damaged. */
    List<MarkedPicture> of(UUID id) {
        Inspection inspection = inspections.get(id);
        Evidence evidence = inspection.evidence();
        List<Flaw> flaws = blamed(inspection.ruling().judgement(), evidence);
        Picture picture = clearest(evidence, flaws).orElse(null);
        if (picture == null) {
            return List.of();
        }
        List<Box> marks = flaws.stream().map(Flaw::bounds).toList();
        Box whole = models.profiles()
                .get(inspection.summary().model())
                .geometry()
                .outline()
                .grownBy(1);
        try {
            List<MarkedPicture> views = new ArrayList<>();
            view(id, picture, whole, WHOLE_HEIGHT_PX)
                    .ifPresent(jpeg -> views.add(new MarkedPicture(jpeg, whole, marks)));
            if (!marks.isEmpty()) {
                Box detail = around(marks.get(0), whole);
                view(id, picture, detail, DETAIL_HEIGHT_PX)
                        .ifPresent(jpeg -> views.add(new MarkedPicture(jpeg, detail, marks)));
            }
            return views;
        } catch (Refusal | StationFault | IOException e) {
            LOG.warnf("A report cannot show the picture of inspection %s: %s", id, e.getMessage());
            return List.of();
        }
    }

    /** While a PDF is written from its first unit on, a second core makes any missing pictures from the last one back. */
    void workAhead(LotReport lot) {
        for (Attempt attempt : lot.attempts().stream()
                .filter(one -> one.judgement().verdict() != Verdict.PASS)
                .sorted(Comparator.comparing(Attempt::at).reversed())
                .toList()) {
            background.execute(() -> prepare(UUID.fromString(attempt.id())));
        }
    }

    void prepare(UUID id) {
        try {
            Verdict verdict = inspections.get(id).summary().verdict();
            if (verdict == Verdict.FAIL || verdict == Verdict.REVIEW) {
                of(id);
            }
        } catch (RuntimeException e) {
            LOG.debugf(e, "The pictures of inspection %s are left to the report", id);
        }
    }

    @PreDestroy
    void stop() {
        background.shutdown();
    }

    private Optional<byte[]> view(UUID id, Picture picture, Box box, double heightPx) throws IOException {
        Path file = cache.resolve(id.toString().substring(0, 5))
                .resolve(Sha256.of((picture.sha256() + box + heightPx).getBytes(UTF_8))
                                .substring(0, 16) + "-" + id + ".jpg");
        if (Files.exists(file)) {
            return Optional.of(Files.readAllBytes(file));
        }
        Optional<byte[]> jpeg = pictures.read(id, picture)
                .map(photo -> ModuleViews.upright(
                                photo, Objects.requireNonNull(picture.pose()), box, heightPx / box.heightMm())
                        .bytes());
        try {
            if (jpeg.isPresent()) {
                DurableFiles.write(file, jpeg.get());
            }
        } catch (IOException e) {
            LOG.debugf(e, "%s is not kept", file);
        }
        return jpeg;
    }

    /** The flaws behind the findings, the gravest first. Those that a reclassification cleared follow. */
    private static List<Flaw> blamed(Judgement standing, Evidence evidence) {
        return Stream.concat(standing.findings().stream(), evidence.judgement().findings().stream())
                .flatMap(finding -> finding.flaws().stream())
                .distinct()
                .map(evidence.measurements().flaws()::get)
                .toList();
    }

    private static Optional<Picture> clearest(Evidence evidence, List<Flaw> flaws) {
        List<TestPattern> wanted = new ArrayList<>();
        evidence.measurements()
                .displayFaults()
                .forEach(fault -> Optional.ofNullable(fault.pattern()).ifPresent(wanted::add));
        flaws.forEach(
                flaw -> flaw.seenOn().forEach(ink -> TestPattern.named(ink.id()).ifPresent(wanted::add)));
        wanted.add(flaws.isEmpty() ? TestPattern.BARS_V : TestPattern.WHITE);
        wanted.addAll(List.of(TestPattern.values()));
        return wanted.stream()
                .flatMap(pattern -> evidence.picture(pattern).stream())
                .filter(picture -> picture.pose() != null)
                .findFirst();
    }

    private static Box around(Box flaw, Box whole) {
        double side = Math.min(
                whole.widthMm(), Math.max(SMALLEST_DETAIL_MM, 1.4 * Math.max(flaw.widthMm(), flaw.heightMm())));
        return new Box(flaw.xMm() + (flaw.widthMm() - side) / 2, flaw.yMm() + (flaw.heightMm() - side) / 2, side, side);
    }
}
