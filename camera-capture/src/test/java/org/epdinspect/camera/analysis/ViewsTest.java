package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.epdinspect.camera.locate.Pose;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.Photos;
import org.epdinspect.camera.view.ModuleViews;
import org.epdinspect.camera.view.PictureQuality;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.TestPattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** The pictures and aids for people. */
class ViewsTest {
    private final Station station = Station.twoInks();
    private final Photo bars = station.cleanPhotos().get(TestPattern.BARS_V);

    @ParameterizedTest
    @ValueSource(doubles = {4, 12, 30})
    void anUprightViewHasTheBlackBarOnTheLeftAtAnyScale(double pxPerMm) {
        Pose pose = station.analyzer().analyze(station.cleanPhotos()).poses().get(TestPattern.BARS_V);
        double boundaryMm = station.profile().geometry().activeArea().widthMm() / 2;

        try (Mats mats = new Mats()) {
            Mat view =
                    Photos.decode(ModuleViews.upright(bars, pose, new Box(boundaryMm - 5, 10, 10, 5), pxPerMm), mats);

            assertThat(view.size()).isEqualTo(new Size(10 * pxPerMm, 5 * pxPerMm));
            assertThat(view.get(5, view.cols() / 2 - 2)[1]).isLessThan(100);
            assertThat(view.get(5, view.cols() / 2 + 1)[1]).isGreaterThan(170);
        }
    }

    @Test
    void theFocusAidFollowsTheBlur() {
        PictureQuality sharp = PictureQuality.of(bars);
        PictureQuality soft =
                PictureQuality.of(Retouch.changed(bars, ".bmp", mat -> Imgproc.GaussianBlur(mat, mat, new Size(), 3)));

        assertThat(sharp.blurPx()).isBetween(0.7, 1.5);
        assertThat(soft.blurPx()).isBetween(2.5, 4.0);
        assertThat(PictureQuality.of(station.rig().flatCard()).edgesFound()).isFalse();
    }

    @Test
    void theExposureAidShowsClipping() {
        PictureQuality bright = PictureQuality.of(Retouch.changed(bars, ".bmp", mat -> mat.convertTo(mat, -1, 1.5)));

        assertThat(PictureQuality.of(bars).clippedShare()).isZero();
        assertThat(PictureQuality.of(bars).brightLevel()).isBetween(180, 235);
        assertThat(bright.clippedShare()).isGreaterThan(0.2);
    }
}
