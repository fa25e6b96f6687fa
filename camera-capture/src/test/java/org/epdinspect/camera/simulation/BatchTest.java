package org.epdinspect.camera.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.epdinspect.camera.simulation.Pictures.BATCH;
import static org.epdinspect.camera.simulation.Pictures.PROFILES;
import static org.epdinspect.camera.simulation.Pictures.THREE_INKS;

import java.util.stream.IntStream;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BatchTest {
    @ParameterizedTest
    @EnumSource(
            names = {
                "CLEAN",
                "SPECKS",
                "COUNTED_SPOTS",
                "SPOTS_AT_LIMIT",
                "CLOSE_SPOTS",
                "ZONE_B_SPOT",
                "STUCK_PIXELS",
                "FAINT_CLOUD",
                "TAPE",
                "GLUE_GLINTS",
                "SMALL_BULGE"
            })
    void harmlessKindsPassUnderEverySheet(ModuleKind kind) {
        assertVerdictEverywhere(kind, Verdict.PASS);
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "ONE_SPOT_TOO_MANY",
                "DARK_SPOT",
                "BRIGHT_SPOT",
                "SPOT_AT_EDGE",
                "SPOT_ACROSS_ZONES",
                "LONG_LINE",
                "PIXEL_CLUSTER",
                "STUCK_RUN",
                "DEAD_ROW",
                "DEAD_COLUMN",
                "DEAD_EDGE_LINE",
                "CLOUD",
                "CRACK",
                "GREY_WHITE",
                "PALE_BLACK",
                "PALE_RED",
                "SHIFTED_PICTURE",
                "MIRRORED_PICTURE",
                "WRONG_PICTURE",
                "DEAD",
                "DEAD_FRAME",
                "ALTERNATE_ROWS",
                "NOISE",
                "SPOT_UNDER_TAPE",
                "SPOT_ACROSS_TAPE_EDGE",
                "LINE_ACROSS_TAPE_EDGE",
                "LEDGE_CRACK"
            })
    void graveKindsFailUnderEverySheet(ModuleKind kind) {
        assertVerdictEverywhere(kind, Verdict.FAIL);
    }

    @ParameterizedTest
    @EnumSource(names = {"EDGE_CHIP", "CORNER_CHIP"})
    void smallChipsPassAndLargeOnesFailWhereTheSheetListsThem(FlawKind chip) {
        assertThat(BATCH.make(ModuleKind.valueOf("SMALL_" + chip), 1).expectedVerdict())
                .isEqualTo(Verdict.PASS);
        assertThat(BATCH.make(ModuleKind.valueOf("LARGE_" + chip), 1).expectedVerdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void onlyTheBorderlineSpotIsNearALimit() {
        assertThat(BATCH.make(ModuleKind.BORDERLINE_SPOT, 1)).satisfies(module -> {
            assertThat(module.nearLimit()).isTrue();
            assertThat(module.expectedVerdict()).isEqualTo(Verdict.REVIEW);
        });
        assertThat(BATCH.make(ModuleKind.SPOTS_AT_LIMIT, 1).nearLimit()).isFalse();
        assertThat(BATCH.make(ModuleKind.DARK_SPOT, 1).acceptableVerdicts()).containsExactly(Verdict.FAIL);
    }

    @Test
    void aShortShowsOnlyOnTheCheckerAndFailsOnlyWhereThatIsShown() {
        Profile without = Profile.parse("no checker", THREE_INKS.source().replaceFirst("checker, ", ""));
        SimulatedModule module = BATCH.make(ModuleKind.SHORTED_LINES, 1);
        assertThat(module.expectedVerdict()).isEqualTo(Verdict.FAIL);
        assertThat(Batch.standard(without).make(ModuleKind.SHORTED_LINES, 1).expectedVerdict())
                .isEqualTo(Verdict.PASS);
        assertThat(THREE_INKS.patterns().stream().filter(pattern -> !showsFaithfully(module, pattern)))
                .containsExactly(TestPattern.CHECKER);
    }

    @Test
    void productionIsMostlyGoodAndTheEvenMixHasEveryKind() {
        long good = IntStream.range(0, 150)
                .filter(seed -> BATCH.production(seed).expectedVerdict() == Verdict.PASS)
                .count();
        assertThat(good).isBetween(123L, 144L);
        assertThat(IntStream.range(0, ModuleKind.values().length)
                        .mapToObj(number -> BATCH.evenMix(number).kind()))
                .containsExactly(ModuleKind.values());
    }

    @Test
    void theSameSeedGivesTheSameModule() {
        assertThat(Batch.seeded(THREE_INKS, 4).make(ModuleKind.SPECKS, 9).truth())
                .isEqualTo(
                        Batch.seeded(THREE_INKS, 4).make(ModuleKind.SPECKS, 9).truth())
                .isNotEqualTo(
                        Batch.seeded(THREE_INKS, 4).make(ModuleKind.SPECKS, 10).truth());
    }

    @Test
    void ageingFadesTheInksAndKeepsTheFlaws() {
        SimulatedModule fresh = BATCH.make(ModuleKind.COUNTED_SPOTS, 1);
        SimulatedModule aged = fresh.aged(2.5);
        assertThat(aged.truth().flaws()).isEqualTo(fresh.truth().flaws());
        assertThat(fresh.truth().optical().get(Ink.WHITE).l()
                        - aged.truth().optical().get(Ink.WHITE).l())
                .isCloseTo(2.5, within(1e-6));
    }

    private static void assertVerdictEverywhere(ModuleKind kind, Verdict verdict) {
        for (Profile profile : PROFILES.all()) {
            for (int seed = 0; seed < 2; seed++) {
                SimulatedModule module = Batch.seeded(profile, seed).make(kind, seed);
                assertThat(module.expectedVerdict())
                        .as("%s, %s", profile, module)
                        .isEqualTo(verdict);
            }
        }
    }

    private static boolean showsFaithfully(SimulatedModule module, TestPattern pattern) {
        Frame sent = module.profile().frame(pattern);
        InkLayer layer = module.show(new Glass(sent, sent));
        double pitch = module.profile().geometry().pitchXMm();
        return sent.equals(new Frame(
                sent.columns(),
                sent.rows(),
                (column, row) -> layer.at(new Point((column + 0.5) * pitch, (row + 0.5) * pitch))
                        .ink()));
    }
}
