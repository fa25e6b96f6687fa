package org.epdinspect.rules.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.epdinspect.rules.verdict.Modules.DKE;
import static org.epdinspect.rules.verdict.Modules.OKRA;
import static org.epdinspect.rules.verdict.Modules.WAVE;

import java.util.List;
import java.util.Map;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Supply;
import org.epdinspect.rules.measurement.Unevenness;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class JudgeTest {
    private final Modules module = new Modules();

    @ParameterizedTest
    @CsvSource(textBlock = """
            okra, black.l, max, 15
            okra, black.a, max, 6
            okra, white.l, min, 62
            okra, white.a, max, 1
            okra, red.l, min, 27
            okra, red.l, max, 32
            okra, red.a, min, 36
            okra, red.a, max, 45
            okra, contrast, min, 15
            okra, black.ghosting, max, 2
            okra, white.ghosting, max, 2
            okra, red.ghosting, max, 3
            okra+bw, reflectance, min, 30
            okra+bw, supply.peak-ma, max, 50
            bw, black.l, max, 20
            bw, white.l, min, 66
            bw, black.ghosting, max, 1
            bw, white.ghosting, max, 1
            cubic, black.l, max, 14
            cubic, black.a, max, 5
            cubic, white.l, min, 62
            cubic, red.l, min, 24
            cubic, red.a, min, 37
            cubic, contrast, min, 15
            cubic, supply.charge-mas, max, 100
            wave, reflectance, min, 30
            wave, contrast, min, 7
            wave, supply.mean-mw, max, 40
            all, white.unevenness, max, 3
            all, black.unevenness, max, 3
            """)
    void aLimitIsInclusive(String models, String id, String side, double limit) {
        double outward = side.equals("max") ? 0.001 : -0.001;
        for (Profile latest : Modules.named(models)) {
            Profile model = Modules.first(latest);
            assertThat(Judge.judge(latest, with(id, limit)).readings())
                    .filteredOn(reading -> reading.id().equals(id))
                    .extracting(side.equals("max") ? Reading::max : Reading::min)
                    .containsExactly(limit);
            assertThat(outcome(model, id, limit - outward)).isEqualTo(Outcome.HELD);
            assertThat(outcome(model, id, limit)).isEqualTo(Outcome.HELD);
            assertThat(outcome(model, id, limit + outward)).isEqualTo(Outcome.FAIL);
            assertThat(Judge.judge(model, with(id, limit + outward)).verdict()).isEqualTo(Verdict.FAIL);
        }
    }

    @Test
    void lowContrastOnlyWarnsOnTheBlackAndWhiteSheets() {
        module.optical.putAll(Map.of(Ink.WHITE, new Lab(67, 0, 0), Ink.BLACK, new Lab(18, 0, 0)));
        Judgement judgement = Judge.judge(DKE, module.measurements());
        assertThat(judgement.verdict()).isEqualTo(Verdict.PASS);
        assertThat(judgement.findings()).extracting(Finding::outcome).containsExactly(Outcome.WARNING);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # models, reading, the last value that holds, the last that is reviewed
            okra, black.l, 14.7, 15.3
            okra, black.a, 5.5, 6.5
            okra, white.l, 62.3, 61.7
            okra, red.l, 27.3, 26.7
            okra, red.l, 31.7, 32.3
            okra, red.a, 36.5, 35.5
            okra, white.ghosting, 2, 2.5
            okra, red.ghosting, 3, 3.5
            bw, white.l, 66.3, 65.7
            bw, black.ghosting, 1, 1.5
            cubic, red.a, 37.5, 36.5
            wave, reflectance, 30.35, 29.65
            all, white.unevenness, 3, 4.5
            """)
    void aPersonDecidesBetweenHoldingAndFailing(String models, String id, double held, double reviewed) {
        double outward = Math.signum(reviewed - held) * 0.001;
        for (Profile model : Modules.named(models)) {
            assertThat(List.of(held, held + outward, reviewed, reviewed + outward))
                    .map(value -> outcome(model, id, value))
                    .containsExactly(Outcome.HELD, Outcome.REVIEW, Outcome.REVIEW, Outcome.FAIL);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cubic, red.ghosting, 3, HELD, 3.001, 15",
        "wave, white.ghosting, 3, HELD, 3.001, 15",
        "bw, contrast, 13, WARNING, 12.999, 5",
        "all, white.unevenness-ab, 6, HELD, 6.001, 40"
    })
    void whereTheSheetGivesNoNumberAGrossValueIsReviewed(
            String models, String id, double last, Outcome within, double first, double gross) {
        for (Profile model : Modules.named(models)) {
            assertThat(List.of(last, first, gross))
                    .map(value -> outcome(model, id, value))
                    .containsExactly(within, Outcome.REVIEW, Outcome.REVIEW);
            assertThat(outcome(Modules.first(model), id, gross)).isIn(Outcome.IGNORED, Outcome.WARNING);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"PICTURE", "ZONE_A", "ZONE_B", "UNIFORMITY", "COLOUR", "GHOSTING"})
    void aRequiredCheckThatWasNotMadeRulesOutPassButNotFail(Check check) {
        module.checks.remove(check);
        Judgement judgement = Judge.judge(OKRA, module.measurements());
        assertThat(judgement.verdict()).isEqualTo(Verdict.REVIEW);
        assertThat(judgement.findings().get(0).message().en())
                .isEqualTo("Not measured: " + check.label().en());
        assertThat(Judge.judge(OKRA, module.measurements().withChecklist(List.of("warp")))
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @ParameterizedTest
    @CsvSource({"red.l", "white.b", "red.ghosting", "red.unevenness", "red.unevenness-ab", "supply.peak-ma"})
    void aValueThatIsNotANumberNeverPasses(String id) {
        assertThat(Judge.judge(OKRA, with(id, Double.NaN)).verdict()).isEqualTo(Verdict.REVIEW);
    }

    @Test
    void aMissingInkNeverPasses() {
        module.optical.remove(Ink.RED);
        assertThat(Judge.judge(OKRA, module.measurements())
                        .findings()
                        .get(0)
                        .message()
                        .en())
                .isEqualTo("Not measured: red L*, red a*, red b*");
        assertThat(Judge.judge(DKE, module.measurements()).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void optionalChecksAreListedWhereTheyApply() {
        assertThat(Judge.judge(OKRA, module.measurements()).checksNotMade())
                .containsExactly(Check.SHORTS, Check.SUPPLY_CURRENT, Check.SLEEP_CURRENT, Check.APPEARANCE);
        assertThat(Judge.judge(WAVE, module.measurements()).checksNotMade()).contains(Check.PANEL_BREAK);
    }

    @Test
    void withoutACheckerPictureShortsAreListedAsNotChecked() {
        for (Profile model : List.of(DKE, Modules.first(DKE))) {
            Judgement judgement = Judge.judge(model, module.measurements());
            assertThat(judgement.verdict()).isEqualTo(Verdict.PASS);
            assertThat(judgement.checksNotMade()).contains(Check.SHORTS);
        }
        assertThat(Judge.judge(DKE, module.measurements().with(Check.SHORTS)).checksNotMade())
                .doesNotContain(Check.SHORTS);
    }

    @ParameterizedTest
    @EnumSource
    void everyDisplayFaultIsAMajorFailure(DisplayFault.Kind kind) {
        for (Profile model : Modules.named("all")) {
            Judgement judgement =
                    Judge.judge(model, Measurements.NONE.with(new DisplayFault(kind, null, Text.verbatim("seen"))));
            assertThat(judgement.verdict()).isEqualTo(Verdict.FAIL);
            assertThat(judgement.findings()).extracting(Finding::severity).containsExactly(Severity.MA);
        }
    }

    @Test
    void aRejectedChecklistRowFailsByItsClauseEvenIfTheProfileLacksIt() {
        assertThat(Judge.judge(OKRA, module.measurements().withChecklist(List.of("gone", "flex-cable")))
                        .findings())
                .extracting(finding -> finding.clause() + " " + finding.severity() + " " + finding.outcome())
                .containsExactly("12.6.2/7 MA FAIL", "checklist MI FAIL");
    }

    @ParameterizedTest
    @CsvSource({
        "okra, 0, 1.999, PASS",
        "okra, 0, 2, FAIL",
        "okra, 1.5, 1.5, FAIL",
        "wave, -3, 9, PASS",
        "wave, -3.001, 0, FAIL",
        "cubic, 0, 0, REVIEW",
        "wave, NaN, 0, REVIEW"
    })
    void driftIsJudgedInTheSheetsOwnMeasure(String model, double deltaL, double deltaB, Verdict expected) {
        module.optical.put(Ink.WHITE, new Lab(68 + deltaL, 0, deltaB));
        assertThat(DriftJudge.judge(Modules.named(model).get(0), new Modules().optical, module.optical)
                        .verdict())
                .isEqualTo(expected);
    }

    private static Outcome outcome(Profile profile, String id, double value) {
        return Judge.judge(profile, with(id, value)).readings().stream()
                .filter(reading -> reading.id().equals(id))
                .findFirst()
                .orElseThrow()
                .outcome();
    }

    private static Measurements with(String id, double value) {
        Modules module = new Modules();
        Ink ink = id.startsWith("black") || id.equals("contrast")
                ? Ink.BLACK
                : id.startsWith("red.") ? Ink.RED : Ink.WHITE;
        Lab lab = module.optical.get(ink);
        switch (id.substring(id.indexOf('.') + 1)) {
            case "l" -> module.optical.put(ink, new Lab(value, lab.a(), lab.b()));
            case "a" -> module.optical.put(ink, new Lab(lab.l(), value, lab.b()));
            case "b" -> module.optical.put(ink, new Lab(lab.l(), lab.a(), value));
            case "reflectance" -> module.optical.put(ink, grey(value / 100));
            case "contrast" ->
                module.optical.put(ink, grey(module.optical.get(Ink.WHITE).reflectance() / value));
            case "ghosting" -> module.ghosting.put(ink, value);
            case "unevenness" -> module.unevenness.put(ink, new Unevenness(value, 1, 1));
            case "unevenness-ab" -> module.unevenness.put(ink, new Unevenness(0.5, 1, 1, value, 3.0, 3.0));
            default -> {
                return module.measurements()
                        .with(new Supply(
                                id.endsWith("peak-ma") ? value : 1,
                                1,
                                id.endsWith("mas") ? value : 1,
                                id.endsWith("mw") ? value : 1));
            }
        }
        return module.measurements();
    }

    private static Lab grey(double reflectance) {
        return new Lab(116 * Math.cbrt(reflectance) - 16, 0, 0);
    }
}
