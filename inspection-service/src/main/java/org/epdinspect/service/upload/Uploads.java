package org.epdinspect.service.upload;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import org.epdinspect.camera.analysis.Analysis;
import org.epdinspect.camera.analysis.Analyzer;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.calibration.CalibrationRecord;
import org.epdinspect.service.calibration.Calibrations;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Pictures;
import org.epdinspect.service.inspection.Recorder;
import org.epdinspect.service.inspection.Start;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.inspection.WipeRule;
import org.epdinspect.service.storage.DurableFiles;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Measures and judges uploaded pictures, one set at a time, so that uploads cannot starve the nests. */
@Singleton
final class Uploads {
    /** Stands on a record in place of a nest's name. */
    static final String NEST = "upload";

    private static final Logger LOG = Logger.getLogger(Uploads.class);

    /** What a set is measured with. {@code uploaded} calibrations are not among the station's own. */
    record Basis(@Nullable String id, @Nullable Calibration calibration, boolean uploaded, boolean simulated) {}

    private final Calibrations calibrations;
    private final Recorder recorder;
    private final Pictures pictures;
    private final AuditTrail audit;
    private final WipeRule wipeRule;

    Uploads(
            Calibrations calibrations,
            Recorder recorder,
            Pictures pictures,
            AuditTrail audit,
            Inspections inspections) {
        this.calibrations = calibrations;
        this.recorder = recorder;
        this.pictures = pictures;
        this.audit = audit;
        this.wipeRule = new WipeRule(inspections);
    }

    Basis basisFor(CaptureSet set, @Nullable String calibrationId) {
        if (calibrationId == null || calibrationId.isBlank()) {
            return set.calibration()
                    .map(Calibration::of)
                    .map(calibration -> new Basis(calibration.id(), calibration, true, false))
                    .orElse(new Basis(null, null, false, false));
        }
        if (set.calibration().isPresent()) {
            throw new BadInput("Send a calibration file or a calibrationId, not both.", "请只发送校准文件或 calibrationId 之一。");
        }
        CalibrationRecord stored = calibrations.get(calibrationId.strip());
        return new Basis(stored.id(), calibrations.load(stored).calibration(), false, stored.simulated());
    }

    synchronized Capture judge(Profile profile, CaptureSet set, Basis basis) {
        try {
            Analysis analysis = new Analyzer(profile, basis.calibration()).analyze(set.photos(), set.side());
            Measurements measured = analysis.measurements();
            return new Capture(
                    measured,
                    Judge.judge(profile, measured),
                    null,
                    set.photos(),
                    analysis.poses(),
                    basis.id(),
                    Map.of(),
                    Map.of(),
                    set.side());
        } catch (StationFault e) {
            return new Capture(
                    Measurements.NONE,
                    Judgement.ERROR,
                    e.fault(),
                    set.photos(),
                    Map.of(),
                    basis.id(),
                    Map.of(),
                    Map.of(),
                    set.side());
        }
    }

    Inspection record(Start start, CaptureSet set, Basis basis) {
        Summary unit = recorder.begin(start).summary();
        UUID id = unit.id();
        Capture capture;
        try {
            keepUploadedCalibration(start, basis);
            capture = wipeRule.apply(unit, start.profile(), judge(start.profile(), set, basis));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            LOG.errorf(e, "The upload for inspection %s could not be judged", id);
            capture = Capture.error(new Fault(
                    "upload-failed",
                    Text.of("The upload could not be judged ({0}).", "无法判定上传的内容（{0}）。", e),
                    new Text("Send it again. If that fails too, see the server's log.", "请重新上传。若仍失败，请查看服务器日志。")));
        }
        return recorder.finish(id, capture);
    }

    /** It lies beside the pictures, so that {@code analyze} can repeat the result. */
    private void keepUploadedCalibration(Start start, Basis basis) throws IOException {
        Calibration calibration = basis.calibration();
        if (basis.uploaded() && calibration != null) {
            DurableFiles.write(pictures.folderOf(start.id()).resolve("station.cal"), calibration.bytes());
            audit.add(start.operator(), "calibration.uploaded", calibration.id(), "for inspection " + start.id());
        }
    }
}
