package org.epdinspect.service.calibration;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.epdinspect.camera.analysis.Analyzer;
import org.epdinspect.camera.calibration.Calibration;
import org.epdinspect.camera.calibration.Calibrator;
import org.epdinspect.camera.calibration.Targets;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Verdict;

/**
 * Calibrates, and then judges the reference module as any other. It is known to be good, so whatever is found on it will
 * be found on good modules too. The result is kept in the calibration as its remarks.
 */
@Internal
public final class ReferenceCheck {
    private static final Text CURE = new Text(
            "Wipe the reference module or use another, and calibrate again. If this stays, good modules will not pass.",
            "请擦净或更换参考模组后重新校准。若问题依旧，良品也将无法通过。");

    private ReferenceCheck() {}

    public static Calibration calibrate(Profile profile, Targets targets, Instant now) {
        Calibration calibration = Calibrator.calibrate(profile, targets, now);
        return calibration.withRemarks(remarks(profile, calibration, targets));
    }

    private static List<Text> remarks(Profile profile, Calibration calibration, Targets targets) {
        Measurements measured;
        try {
            measured = new Analyzer(profile, calibration)
                    .analyze(targets.reference(), targets.side())
                    .measurements();
        } catch (StationFault fault) {
            return List.of(
                    warning(Verdict.ERROR), fault.fault().cause(), fault.fault().cure());
        }
        Judgement judgement = Judge.judge(profile, measured);
        List<Text> remarks = new ArrayList<>();
        remarks.add(judgement.verdict() == Verdict.PASS ? passed(measured.flaws()) : warning(judgement.verdict()));
        judgement
                .findings()
                .forEach(finding -> remarks.add(Text.of("{0}: {1}", "{0}：{1}", finding.clause(), finding.message())));
        if (judgement.verdict() != Verdict.PASS) {
            remarks.add(CURE);
        }
        if (judgement.checksNotMade().contains(Check.OUTLINE)) {
            remarks.add(new Text(
                    "A side of the glass does not show against the nest, so the outline is not measured in full. Use a darker nest.",
                    "玻璃有一条边与治具难以区分，外形尺寸无法完整测量。请改用深色治具。"));
        }
        return remarks;
    }

    private static Text passed(List<Flaw> flaws) {
        boolean tape = flaws.stream().anyMatch(flaw -> flaw.surface() == Surface.TAPE);
        return Text.of(
                "The reference module is judged PASS. Flaws within the limits: {0}; the pull tab's tape: {1}",
                "参考模组判定为合格。限值内的缺陷：{0} 处；撕膜胶带：{1}",
                flaws.stream().filter(flaw -> !flaw.onSurface()).count(),
                tape ? new Text("found", "已识别") : new Text("not seen", "未见"));
    }

    private static Text warning(Verdict verdict) {
        return Text.of("Warning: the reference module itself is judged {0}.", "警告：参考模组本身被判定为“{0}”。", verdict.label());
    }
}
