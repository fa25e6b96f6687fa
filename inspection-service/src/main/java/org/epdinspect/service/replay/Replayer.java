package org.epdinspect.service.replay;

import static org.epdinspect.reports.document.Printing.fixed;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epdinspect.camera.analysis.Analyzer;
import org.epdinspect.camera.picture.CaptureFolder;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.reports.comparison.Comparison;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.OnFilm;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.calibration.CalibrationRecord;
import org.epdinspect.service.calibration.Calibrations;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Pictures;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Replays the attempts of one lot. The limits stay those that judged each, so what differs is the measuring. */
final class Replayer {
    private static final double SIZE_NOISE_MM = 0.01;
    private static final double READING_NOISE = 0.2;
    private static final Set<Check> NOT_FROM_PICTURES =
            EnumSet.of(Check.PANEL_BREAK, Check.SUPPLY_CURRENT, Check.SLEEP_CURRENT, Check.APPEARANCE);
    private static final Set<DisplayFault.Kind> ELECTRICAL =
            EnumSet.of(DisplayFault.Kind.NO_RESPONSE, DisplayFault.Kind.SHORT_CIRCUIT, DisplayFault.Kind.PANEL_BREAK);

    private final Replay replay;
    private final Pictures pictures;
    private final Calibrations calibrations;
    private final Profiles profiles;
    private final String station;
    private final Map<List<Object>, Analyzer> analyzers = new HashMap<>();

    Replayer(Replay replay, Pictures pictures, Calibrations calibrations, Profiles profiles, String station) {
        this.replay = replay;
        this.pictures = pictures;
        this.calibrations = calibrations;
        this.profiles = profiles;
        this.station = station;
    }

    /** Absent if the attempt comes out as it was recorded. */
    @Nullable
    Difference compare(Inspection inspection, UUID id) {
        Summary summary = inspection.summary();
        Evidence evidence = inspection.evidence();
        Verdict recorded = evidence.judgement().verdict();
        CalibrationRecord calibration = null;
        Verdict replayed;
        List<Text> changes;
        try {
            Profile profile = profiles.get(summary.model(), summary.profileRevision());
            Map<TestPattern, Photo> photos = photos(inspection, profile);
            Photo side = evidence.named(CaptureFolder.SIDE)
                    .map(picture -> photo(inspection, picture))
                    .orElse(null);
            calibration = calibration(summary, evidence);
            Measurements seen =
                    analyzer(profile, calibration).analyze(photos, side).measurements();
            Measurements measured =
                    withRecorded(OnFilm.afterWipe(seen, stuckIn(evidence.measurements())), evidence.measurements());
            Judgement judgement = Judge.judge(profile, measured);
            replayed = judgement.verdict();
            changes = changes(evidence, measured, judgement);
        } catch (StationFault fault) {
            replayed = Verdict.ERROR;
            changes = evidence.fault() != null
                            && evidence.fault().code().equals(fault.fault().code())
                    ? List.of()
                    : List.of(fault.fault().cause());
        } catch (Refusal refused) {
            replayed = null;
            changes = List.of(refused.text());
        } catch (BadInput damaged) {
            replayed = null;
            changes = List.of(damaged.text());
        }
        return replayed == recorded && changes.isEmpty()
                ? null
                : new Difference(
                        id,
                        replay.id(),
                        summary.id(),
                        summary.serial(),
                        recorded,
                        replayed,
                        calibration == null ? null : calibration.id(),
                        changes);
    }

    private Map<TestPattern, Photo> photos(Inspection inspection, Profile profile) {
        Map<TestPattern, Photo> photos = new EnumMap<>(TestPattern.class);
        for (TestPattern pattern : profile.patterns()) {
            Optional<Evidence.Picture> picture = inspection.evidence().picture(pattern);
            if (picture.isPresent()) {
                photos.put(pattern, photo(inspection, picture.get()));
            } else if (!pattern.isOptional()) {
                throw Refusal.notFound("The cycle ended before all pictures were taken.", "检测在拍完全部图片前已结束。");
            }
        }
        return photos;
    }

    private Photo photo(Inspection inspection, Evidence.Picture picture) {
        return pictures.read(inspection.summary().id(), picture)
                .orElseThrow(() -> Refusal.notFound("Its pictures are no longer kept here.", "其图片已不在本机保存。"));
    }

    private @Nullable CalibrationRecord calibration(Summary summary, Evidence evidence) {
        Optional<CalibrationRecord> current = replay.calibration() == Replay.Basis.CURRENT
                        && summary.station().equals(station)
                ? calibrations
                        .current(summary.nest(), summary.model())
                        .filter(record -> record.simulated() == summary.simulated())
                : Optional.empty();
        String recorded = evidence.calibrationId();
        if (current.isPresent() || recorded == null) {
            return current.orElse(null);
        }
        return calibrations
                .find(recorded)
                .orElseThrow(() -> Refusal.notFound(
                        "Its calibration is not here. Replay it on station {0}.",
                        "本机没有其校准数据。请在工站 {0} 上重新分析。", summary.station()));
    }

    private Analyzer analyzer(Profile profile, @Nullable CalibrationRecord calibration) {
        if (analyzers.size() > 8) {
            analyzers.clear();
        }
        return analyzers.computeIfAbsent(
                List.of(profile, calibration == null ? "" : calibration.sha256()),
                key -> new Analyzer(
                        profile,
                        calibration == null
                                ? null
                                : calibrations.load(calibration).calibration()));
    }

    /** Pictures do not show that the film was wiped before them. */
    private static Measurements stuckIn(Measurements recorded) {
        return recorded.withFlaws(recorded.flaws().stream()
                .filter(flaw -> flaw.surface() == Surface.STUCK)
                .toList());
    }

    /** Pictures show neither the supply, nor the chip's answers, nor the operator's checklist. */
    private static Measurements withRecorded(Measurements seen, Measurements recorded) {
        return new Measurements(
                Stream.concat(
                                seen.checksMade().stream(),
                                recorded.checksMade().stream().filter(NOT_FROM_PICTURES::contains))
                        .collect(Collectors.toSet()),
                seen.flaws(),
                Stream.concat(
                                seen.displayFaults().stream(),
                                recorded.displayFaults().stream().filter(fault -> ELECTRICAL.contains(fault.kind())))
                        .toList(),
                seen.optical(),
                seen.ghosting(),
                seen.unevenness(),
                recorded.supply(),
                recorded.failedChecklistItems(),
                seen.exterior());
    }

    private static List<Text> changes(Evidence recorded, Measurements measured, Judgement judgement) {
        Comparison comparison = Comparison.of(
                recorded.measurements().flaws(), recorded.judgement(), measured.flaws(), judgement, SIZE_NOISE_MM);
        List<Text> lines = new ArrayList<>();
        onlyIn(judgement, recorded.judgement())
                .forEach(finding ->
                        lines.add(Text.of("Now {0}: {1}", "现不符合 {0}：{1}", finding.clause(), finding.message())));
        onlyIn(recorded.judgement(), judgement)
                .forEach(finding ->
                        lines.add(Text.of("No longer {0}: {1}", "不再不符合 {0}：{1}", finding.clause(), finding.message())));
        lines.addAll(comparison.flaws());
        comparison.readings().stream()
                .filter(shift -> Math.abs(shift.change()) > READING_NOISE)
                .forEach(shift -> lines.add(Text.of(
                        "{0}: from {1} to {2}",
                        "{0}：由 {1} 变为 {2}", shift.label(), fixed(shift.before(), 2), fixed(shift.after(), 2))));
        return lines;
    }

    private static Stream<Finding> onlyIn(Judgement one, Judgement other) {
        return one.findings().stream()
                .filter(finding -> other.findings().stream()
                        .noneMatch(
                                twin -> twin.clause().equals(finding.clause()) && twin.outcome() == finding.outcome()));
    }
}
