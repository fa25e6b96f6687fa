package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.Rig;
import org.epdinspect.camera.simulation.SimulatedModule;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The analysis against the simulator's truth. */
class SeededModulesTest {
    @ParameterizedTest
    @EnumSource(ModuleKind.class)
    void everyKindOfModuleGetsItsVerdictAndItsFlaws(ModuleKind kind) {
        boolean onRed = Set.of(
                        ModuleKind.PALE_RED,
                        ModuleKind.GREY_IN_RED,
                        ModuleKind.SHORTED_LINES,
                        ModuleKind.DEAD_COLUMN,
                        ModuleKind.GHOSTING)
                .contains(kind);
        Station station = onRed ? Station.threeInks() : Station.twoInks();

        assertThat(new Tally().add(station, station.batch().make(kind, 3))).isEmpty();
        assertThat(Mats.unreleased()).isZero();
    }

    /** A coarse camera with gamma 1.8, and an upright one over a nearly black nest. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void otherCamerasMeasureWithinTheTargets(int camera) {
        Station station = Station.seeded(camera);
        Tally tally = new Tally();
        for (ModuleKind kind :
                List.of(ModuleKind.SPOTS_AT_LIMIT, ModuleKind.ONE_SPOT_TOO_MANY, ModuleKind.DEAD_EDGE_LINE)) {
            assertThat(tally.add(station, station.batch().make(kind, camera))).isEmpty();
        }

        assertThat(tally.p95("size mm")).isLessThan(0.02);
        assertThat(tally.p95("position mm")).isLessThan(0.05);
        assertThat(tally.p95("L*")).isLessThan(0.3);
        assertThat(tally.p95("a*")).isLessThan(0.5);
        assertThat(tally.p95("ghosting")).isLessThan(0.25);
    }

    @ParameterizedTest
    @EnumSource(names = {"SHIFTED_PICTURE", "MIRRORED_PICTURE", "DEAD", "SHORTED_LINES"})
    void aDisplayFaultIsNamedForWhatItIs(ModuleKind kind) {
        Station station = Station.threeInks();
        SimulatedModule module = station.batch().make(kind, 2);

        assertThat(station.measure(module).displayFaults())
                .extracting(DisplayFault::kind)
                .contains(module.truth().displayFaults().get(0).kind());
    }

    /** The first has two stuck pixels beside red ink; the second a ghosting step that its sheet allows. */
    @ParameterizedTest
    @CsvSource({"8, STUCK_PIXELS, 148", "9, GHOSTING, 167"})
    void goodModulesThatAreEasilyMisreadPass(int camera, ModuleKind kind, long module) {
        Station station = Station.seeded(camera);

        assertThat(new Tally().add(station, station.batch().make(kind, module))).isEmpty();
    }

    @Test
    void onANestAsLightAsTheGlassGrainIsNoChipAndAChipIsStillFound() {
        Station station = Station.seeded(24);

        assertThat(station.measure(station.batch().production(639)).flaws()).allMatch(Flaw::onSurface);
        assertThat(station.measure(station.batch().make(ModuleKind.LARGE_EDGE_CHIP, 417))
                        .flaws())
                .filteredOn(flaw -> !flaw.onSurface())
                .extracting(Flaw::kind)
                .containsExactly(FlawKind.EDGE_CHIP);
    }

    @Test
    void withoutACalibrationFlawsAreSizedAndNothingPasses() {
        Station station = Station.twoInks();
        SimulatedModule module = station.batch().make(ModuleKind.COUNTED_SPOTS, 1);
        Flaw truth = module.truth().flaws().get(0);

        Measurements measured = new Analyzer(station.profile(), null)
                .analyze(station.photos(module))
                .measurements();

        assertThat(measured.checksMade()).containsExactly(Check.PICTURE, Check.ZONE_A, Check.SHORTS);
        assertThat(Judge.judge(station.profile(), measured).verdict()).isEqualTo(Verdict.REVIEW);
        assertThat(measured.flaws()).hasSameSizeAs(module.truth().flaws()).anySatisfy(flaw -> {
            assertThat(flaw.xMm()).isCloseTo(truth.xMm(), within(0.05));
            assertThat(flaw.lengthMm()).isCloseTo(truth.lengthMm(), within(0.02));
        });
    }

    @Test
    void withoutACalibrationEachPictureMayHaveItsOwnExposure() {
        Station station = Station.twoInks();
        Map<TestPattern, Photo> photos = station.cleanPhotos();
        photos.compute(
                TestPattern.WHITE,
                (pattern, photo) -> Retouch.changed(photo, ".bmp", mat -> mat.convertTo(mat, -1, 0.7)));

        Measurements measured =
                new Analyzer(station.profile(), null).analyze(photos).measurements();

        assertThat(measured.displayFaults()).isEmpty();
        assertThat(measured.flaws()).isEmpty();
    }

    @Test
    void onePhotoOfTheBarsShowsHowFarTheInksFaded() {
        Station station = Station.threeInks();
        SimulatedModule module = station.batch().make(ModuleKind.CLEAN, 1);
        Photo later = station.rig().seat(module.aged(2), 2).captureSet().get(TestPattern.BARS_V);

        Map<Ink, Lab> before = station.analyzer()
                .colours(TestPattern.BARS_V, station.cleanPhotos().get(TestPattern.BARS_V));
        Map<Ink, Lab> after = station.analyzer().colours(TestPattern.BARS_V, later);

        for (Ink ink : Ink.values()) {
            assertThat(before.get(ink).deltaE(module.truth().optical().get(ink)))
                    .isLessThan(1);
            assertThat(after.get(ink).l() - before.get(ink).l()).isCloseTo(ink == Ink.WHITE ? -2 : 2, within(0.2));
        }
    }

    @Test
    void posesPointAtTheModuleInEachPhoto() {
        Station station = Station.twoInks();
        Pose truth =
                station.rig().seat(station.batch().make(ModuleKind.CLEAN, 1), 1).pose();

        Analysis analysis = station.analyzer().analyze(station.cleanPhotos());

        assertThat(analysis.stageTimes()).containsOnlyKeys(Stage.values());
        assertThat(analysis.poses()).containsOnlyKeys(station.profile().patterns());
        for (Point corner : Pose.corners(station.profile().geometry().activeArea())) {
            analysis.poses()
                    .values()
                    .forEach(pose -> assertThat(pose.toPixel(corner).distanceTo(truth.toPixel(corner)))
                            .isLessThan(0.5));
        }
    }

    /** A blue tab on a long side with yellowish, creased tape, and a bare rim, over a green nest. */
    @Test
    void aCreasedTapeAndARealEdgeHideNoFlawAndMakeNone() {
        Profile profile = Station.twoInks().profile();
        Station station = Station.of(Rig.seeded(profile, 2, 2), Batch.seeded(profile, 2));

        for (ModuleKind kind :
                List.of(ModuleKind.CLEAN, ModuleKind.SPOT_ACROSS_TAPE_EDGE, ModuleKind.LARGE_EDGE_CHIP)) {
            assertThat(new Tally().add(station, station.batch().make(kind, 2))).isEmpty();
        }
    }
}
