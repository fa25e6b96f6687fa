package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.epdinspect.camera.analysis.Retouch.box;
import static org.epdinspect.camera.analysis.Retouch.disc;
import static org.epdinspect.camera.analysis.Retouch.stroke;

import java.util.Comparator;
import java.util.List;
import org.epdinspect.camera.locate.Bands;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.PixelBlock;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.verdict.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shapes and places that the simulator does not seed. */
class PaintedFlawsTest {
    private static final int DARK = 55;
    private static final int BRIGHT = 205;

    private final Station station = Station.twoInks();
    private final Geometry geometry = station.profile().geometry();
    private final Retouch set = new Retouch(
            station.cleanPhotos(),
            station.analyzer().analyze(station.cleanPhotos()).poses(),
            station.calibration().blurMm());

    @Test
    void aHairlineKeepsItsLengthThroughASpot() {
        set.paint(new Box(3, 5, 6, 3), stroke(0.06, 3, 5, 9, 8), DARK)
                .paint(new Box(5.5, 6, 1, 1), disc(6, 6.5, 0.5), DARK);

        List<Flaw> flaws = flaws();

        assertThat(flaws).extracting(Flaw::kind).containsExactlyInAnyOrder(FlawKind.LINE, FlawKind.SPOT);
        assertThat(longest(flaws).lengthMm()).isCloseTo(6.77, within(0.1));
    }

    @Test
    void everyBranchOfAScratchIsMeasured() {
        set.paint(new Box(12, 3, 5, 4), stroke(0.15, 12, 3, 14, 5, 17, 5, 14, 5, 12, 7), DARK);

        assertThat(flaws().stream().mapToDouble(Flaw::lengthMm).sum()).isCloseTo(8.8, within(0.3));
    }

    @Test
    void aSoftSpotEndsAtHalfItsContrast() {
        set.paint(new Box(14, 29, 2, 2), mm -> Math.exp(-Math.pow(mm.distanceTo(new Point(15, 30)) / 0.2, 2) / 2), 120);

        assertThat(flaws())
                .singleElement()
                .satisfies(flaw -> assertThat(flaw.widthMm()).isCloseTo(0.471, within(0.03)));
    }

    @Test
    void aThinRingIsAsLargeAsItsOutline() {
        set.paint(new Box(9, 34, 2, 2), mm -> Math.abs(mm.distanceTo(new Point(10, 35)) - 0.4) < 0.04 ? 1 : 0, 100);

        assertThat(longest(flaws()).lengthMm()).isCloseTo(0.88, within(0.2));
    }

    @Test
    void aRoundSpotOnTheGridIsNotTakenForFourPixels() {
        Box block = Bands.box(geometry, new PixelBlock(60, 60, 2, 2));
        Point round = Pose.middle(Bands.box(geometry, new PixelBlock(80, 80, 2, 2)));
        set.paint(block, box(block), DARK).paint(new Box(15, 15, 1.5, 1.5), disc(round.x(), round.y(), 0.44), DARK);

        List<Flaw> flaws = flaws();

        assertThat(flaws).extracting(Flaw::pixels).containsExactlyInAnyOrder(new PixelBlock(60, 60, 2, 2), null);
        assertThat(longest(flaws).lengthMm()).isCloseTo(0.44, within(0.015));
    }

    @ParameterizedTest
    @CsvSource({"0, 249, 70, 1", "121, 0, 1, 150", "0, 0, 2, 250", "0, 0, 122, 8"})
    void whiteLinesBesideAWhiteRingAreReportedByColumnAndRow(int column, int row, int columns, int rows) {
        PixelBlock pixels = new PixelBlock(column, row, columns, rows);
        set.paint(Bands.box(geometry, pixels), box(Bands.box(geometry, pixels)), BRIGHT);

        assertThat(flaws()).extracting(Flaw::pixels).containsExactly(pixels);
    }

    @Test
    void pixelsThatOnlyTheBarsShowWrongAreFound() {
        PixelBlock pixels = new PixelBlock(10, 160, 3, 3);
        set.paint(Bands.box(geometry, pixels), box(Bands.box(geometry, pixels)), BRIGHT, TestPattern.BARS_V);

        assertThat(flaws()).extracting(Flaw::pixels).containsExactly(pixels);
    }

    @Test
    void aSpotIsInZoneAIfItReachesIntoTheActiveArea() {
        set.paint(
                new Box(-0.6, 29, 1, 7),
                mm -> disc(-0.1, 30, 0.7).applyAsDouble(mm)
                        + disc(-0.2, 35, 0.36).applyAsDouble(mm),
                DARK);

        assertThat(flaws())
                .extracting(Flaw::zone, flaw -> Math.round(flaw.yMm()))
                .containsExactlyInAnyOrder(tuple(Zone.A, 30L), tuple(Zone.B, 35L));
    }

    @Test
    void aLineOnTheLedgeIsACrackIfItComesFromTheEdge() {
        double edge = geometry.outline().xMm() + geometry.outlineWidthMm();
        set.paint(new Box(edge - 3, 51.5, 3, 2), stroke(0.08, edge, 53, edge - 3, 51.8), 90);

        assertThat(flaws()).extracting(Flaw::kind).containsExactly(FlawKind.CRACK);
    }

    @Test
    void glueAndPadThatLieOtherwiseThanOnTheReferenceAreNoFlaws() {
        for (Box part : List.of(new Box(-1, 50, 3, 2), new Box(10, 50.2, 8, 1.2))) {
            set.paint(part, box(part), 160);
        }
        set.paint(new Box(20, 52, 3, 3), disc(21.5, 53.5, 3), 250);

        assertThat(station.verdict(set.photos())).isEqualTo(Verdict.PASS);
    }

    private List<Flaw> flaws() {
        return station.analyzer().analyze(set.photos()).measurements().flaws();
    }

    private static Flaw longest(List<Flaw> flaws) {
        return flaws.stream().max(Comparator.comparingDouble(Flaw::lengthMm)).orElseThrow();
    }
}
