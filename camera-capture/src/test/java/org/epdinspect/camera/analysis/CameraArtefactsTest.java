package org.epdinspect.camera.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Zone;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.core.Size;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/** What a cheap camera does to a good module's active area is no flaw. */
class CameraArtefactsTest {
    enum Artefact {
        /** JPEG of quality 70, whose colour comes in blocks. */
        COMPRESSION,
        /** Red and blue are 0.15 % larger and smaller than green, which is 0.04 mm at the module's ends. */
        FRINGES,
        /** An unsharp mask, which overshoots at every edge. */
        SHARPENING
    }

    @ParameterizedTest
    @EnumSource(Artefact.class)
    void itRaisesNoAlarm(Artefact artefact) {
        assertThat(flaws(Station.threeInks(), artefact)).isEmpty();
    }

    static List<String> flaws(Station station, Artefact artefact) {
        Map<TestPattern, Photo> photos =
                Retouch.allChanged(station.cleanPhotos(), ".bmp", picture -> spoil(picture, artefact));
        return station.analyzer().analyze(photos).measurements().flaws().stream()
                .filter(flaw -> flaw.zone() == Zone.A && !flaw.onSurface())
                .map(Tally::describe)
                .toList();
    }

    private static void spoil(Mat picture, Artefact artefact) {
        try (Mats mats = new Mats()) {
            switch (artefact) {
                case COMPRESSION -> {
                    MatOfByte file = mats.own(new MatOfByte());
                    Imgcodecs.imencode(
                            ".jpg", picture, file, mats.own(new MatOfInt(Imgcodecs.IMWRITE_JPEG_QUALITY, 70)));
                    mats.own(Imgcodecs.imdecode(file, Imgcodecs.IMREAD_COLOR)).copyTo(picture);
                }
                case FRINGES -> {
                    for (int channel : new int[] {0, 2}) {
                        Mat plane = mats.create();
                        Mat scaled = mats.create();
                        Core.extractChannel(picture, plane, channel);
                        Mat scaling = mats.own(Imgproc.getRotationMatrix2D(
                                new org.opencv.core.Point(picture.cols() / 2.0, picture.rows() / 2.0),
                                0,
                                1 + 0.0015 * (channel - 1)));
                        Imgproc.warpAffine(
                                plane, scaled, scaling, plane.size(), Imgproc.INTER_LINEAR, Core.BORDER_REPLICATE);
                        Core.insertChannel(scaled, picture, channel);
                    }
                }
                case SHARPENING -> {
                    Mat blurred = mats.create();
                    Imgproc.GaussianBlur(picture, blurred, new Size(), 1.5);
                    Core.addWeighted(picture, 1.7, blurred, -0.7, 0, picture);
                }
            }
        }
    }
}
