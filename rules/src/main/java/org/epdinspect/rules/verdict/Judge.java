package org.epdinspect.rules.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.measurement.Exterior;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Clause;
import org.epdinspect.rules.profile.Controller;
import org.epdinspect.rules.profile.DisplayClauses;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;

/** Judges one module. The result is PASS, REVIEW or FAIL, or ERROR if dirt on the film hides too much of it. */
public final class Judge {
    private Judge() {}

    public static Judgement judge(Profile profile, Measurements measured) {
        return judge(profile, measured, new Findings());
    }

    /** Whether everything that a PASS needs was measured. If not, nobody may pass the module. */
    public static boolean isComplete(Profile profile, Measurements measured) {
        Findings findings = new Findings();
        judge(profile, measured, findings);
        return findings.isComplete();
    }

    private static Judgement judge(Profile profile, Measurements measured, Findings findings) {
        measured.displayFaults().forEach(fault -> displayFault(profile.display(), fault, findings));
        measured.failedChecklistItems().stream().distinct().forEach(id -> checklistItem(profile, id, findings));
        List<Outcome> flawOutcomes = new FlawJudge(profile, measured.flaws(), findings).judge();
        List<Reading> readings = new ReadingJudge(profile, findings).judge(measured);
        Exterior exterior = measured.exterior();
        if (exterior != null) {
            ExteriorJudge.judge(profile, exterior, findings);
        }

        List<Check> notMade = Arrays.stream(Check.values())
                .filter(check ->
                        applies(profile, check) && !measured.checksMade().contains(check))
                .toList();
        List<Text> missing = new ArrayList<>();
        notMade.stream().filter(Judge::isRequired).forEach(check -> missing.add(check.label()));
        findings.notMeasured(missing);
        return findings.judgement(readings, OnFilm.judge(profile, measured.flaws(), flawOutcomes, findings), notMade);
    }

    private static boolean applies(Profile profile, Check check) {
        return switch (check) {
            case PANEL_BREAK -> profile.chip().controller() == Controller.IL3895;
            case APPEARANCE -> !profile.checklist().isEmpty();
            case OUTLINE -> profile.exterior().outline() != null;
            default -> true;
        };
    }

    private static boolean isRequired(Check check) {
        return switch (check) {
            case PICTURE, ZONE_A, ZONE_B, UNIFORMITY, COLOUR, GHOSTING -> true;
            case SHORTS, PANEL_BREAK, SUPPLY_CURRENT, SLEEP_CURRENT, APPEARANCE, OUTLINE -> false;
        };
    }

    private static void displayFault(DisplayClauses clauses, DisplayFault fault, Findings findings) {
        Clause clause =
                switch (fault.kind()) {
                    case MISSING_PICTURE, WRONG_PICTURE, SHIFTED_PICTURE, MIRRORED_PICTURE -> clauses.picture();
                    case SHORTED_LINES, NO_RESPONSE, SHORT_CIRCUIT -> clauses.circuit();
                    case PANEL_BREAK -> clauses.panelBreak();
                };
        Text topic =
                switch (fault.kind()) {
                    case MISSING_PICTURE -> new Text("No picture", "无显示");
                    case WRONG_PICTURE, SHIFTED_PICTURE, MIRRORED_PICTURE -> new Text("Wrong picture", "显示错误");
                    case SHORTED_LINES, SHORT_CIRCUIT -> new Text("Short circuit", "短路");
                    case NO_RESPONSE -> new Text("No response", "芯片无响应");
                    case PANEL_BREAK -> new Text("Panel break", "面板破裂");
                };
        Text message = fault.pattern() == null
                ? fault.detail()
                : Text.of(
                        "{0} ({1} pattern)",
                        "{0}（{1}画面）", fault.detail(), fault.pattern().label());
        findings.add(clause, Outcome.FAIL, topic, message);
    }

    /** A row that this revision does not know still fails: a person rejected the module. */
    private static void checklistItem(Profile profile, String id, Findings findings) {
        profile.checklist().stream()
                .filter(item -> item.id().equals(id))
                .findFirst()
                .ifPresentOrElse(
                        item -> findings.add(item.clause(), Outcome.FAIL, item.topic(), rejected(item.wording())),
                        () -> findings.add(
                                new Clause("checklist", Severity.MI),
                                Outcome.FAIL,
                                Check.APPEARANCE.label(),
                                rejected(Text.verbatim(id))));
    }

    private static Text rejected(Text row) {
        return Text.of("The operator found this checklist row not met: {0}", "操作员判定此外观项不符合：{0}", row);
    }
}
