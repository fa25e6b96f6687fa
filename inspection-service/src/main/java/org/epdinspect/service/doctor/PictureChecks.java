package org.epdinspect.service.doctor;

import java.util.List;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.source.WhitePatch;
import org.epdinspect.camera.view.PictureQuality;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;

/** Focus, exposure and resolution, as aids to setting up. The calibration and the analysis have the last word on each. */
public final class PictureChecks {
    private static final Text FOCUS = new Text("focus", "对焦");
    private static final Text EXPOSURE = new Text("exposure", "曝光");
    private static final Text RESOLUTION = new Text("resolution", "分辨率");

    private static final Text COLOUR = new Text("colour", "色彩");

    /** The calibration takes out a smaller cast. A larger one leaves a channel too dark to measure, or clips another. */
    private static final double MOST_CAST = 1.35;

    private static final double MOST_BLUR_PX = 2;
    private static final int LEAST_BRIGHT_LEVEL = 110;
    private static final int MOST_BRIGHT_LEVEL = 245;

    /** The glue and the silver dot glint on any module. */
    private static final double MOST_CLIPPED_SHARE = 0.01;

    /** The coarsest at which the measurement's accuracy is known. */
    private static final double COARSEST_MM_PER_PX = 0.045;

    private PictureChecks() {}

    public static List<Diagnosis> of(PictureQuality quality) {
        return List.of(focus(quality), exposure(quality));
    }

    /** Of a photo that has something white or grey in its middle. */
    @Internal
    public static Diagnosis colour(Photo photo) {
        WhitePatch white = WhitePatch.of(photo);
        Text shares = Text.of(
                "In white, red is {0} % of green and blue {1} %.",
                "白色中红色为绿色的 {0} %，蓝色为 {1} %。",
                Math.round(white.redToGreen() * 100),
                Math.round(white.blueToGreen() * 100));
        return white.cast() <= MOST_CAST
                ? Diagnosis.ok(COLOUR, shares)
                : Diagnosis.problem(
                        COLOUR,
                        Text.of("The picture has a colour cast. {0}", "画面偏色。{0}", shares),
                        new Text(
                                "Change the white balance or the colour gains in the settings until both are near 100 %.",
                                "请在设置中调整白平衡或色彩增益，使两者都接近 100 %。"));
    }

    /** No setting cures the picture of a Pi camera whose values each calibration finds. */
    @Internal
    public static Diagnosis leftToTheGuide(Diagnosis check) {
        if (check.state() != Diagnosis.State.PROBLEM) {
            return check;
        }
        Text byHand = check.topic().equals(FOCUS)
                ? new Text("Focus a lens without a motor by hand.", "不带马达的镜头请手动调焦。")
                : new Text("Check that the lamp is on.", "请确认光源已打开。");
        return Diagnosis.problem(
                check.topic(),
                check.reading(),
                Text.of("{0} The first step of a calibration sets the camera.", "{0}校准的第一步会自动设置相机。", byHand));
    }

    static Diagnosis resolution(double mmPerPx) {
        return Diagnosis.of(
                mmPerPx <= COARSEST_MM_PER_PX * 1.01,
                RESOLUTION,
                Text.of("{0} µm a pixel on the module.", "模组上每像素 {0} µm。", Math.round(mmPerPx * 1000)),
                Text.of(
                        "Move the camera closer or use more pixels, to reach {0} µm or less.",
                        "请移近相机或提高像素数，使其不超过 {0} µm。", COARSEST_MM_PER_PX * 1000));
    }

    private static Diagnosis focus(PictureQuality quality) {
        if (!quality.edgesFound()) {
            return Diagnosis.skipped(
                    FOCUS,
                    new Text("There are no edges in view.", "画面中没有边缘。"),
                    new Text("To judge it, put the checkerboard or a module in the nest.", "如需判断，请在工位中放入棋盘格或模组。"));
        }
        return Diagnosis.of(
                quality.blurPx() <= MOST_BLUR_PX,
                FOCUS,
                Text.of("Edges are blurred by {0} px.", "边缘模糊 {0} 像素。", Math.round(quality.blurPx() * 10) / 10.0),
                Text.of(
                        "Turn the focus until this is smallest, and under {0}. Then lock the lens.",
                        "请调焦使该值最小且低于 {0}，然后锁紧镜头。", MOST_BLUR_PX));
    }

    private static Diagnosis exposure(PictureQuality quality) {
        Text reading = Text.of(
                "Highlights are at {0} of 255, and {1} % is clipped.",
                "高光为 {0}（满值 255），{1} % 的画面过曝。",
                quality.brightLevel(),
                Math.round(quality.clippedShare() * 1000) / 10.0);
        if (quality.brightLevel() > MOST_BRIGHT_LEVEL || quality.clippedShare() > MOST_CLIPPED_SHARE) {
            return Diagnosis.problem(
                    EXPOSURE,
                    reading,
                    new Text(
                            "Shorten the exposure in the settings until a white module's highlights are near 210, and move any reflection out of view.",
                            "请在设置中缩短曝光，使白色模组的高光接近 210，并消除画面中的反光。"));
        }
        return Diagnosis.of(
                quality.brightLevel() >= LEAST_BRIGHT_LEVEL,
                EXPOSURE,
                reading,
                new Text(
                        "Check that the lamp is on, then lengthen the exposure in the settings until a white module's highlights are near 210.",
                        "请确认光源已打开，然后在设置中延长曝光，使白色模组的高光接近 210。"));
    }
}
