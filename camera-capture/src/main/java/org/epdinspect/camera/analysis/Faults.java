package org.epdinspect.camera.analysis;

import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;

/** The station's faults that an analysis can find, each with its cause and its cure. */
final class Faults {
    private static final Text CALIBRATE = new Text("Calibrate this nest for this model and camera.", "请针对此型号和相机校准该工位。");

    private Faults() {}

    static StationFault otherModel(String calibrated, String wanted) {
        return wrongCalibration(
                Text.of("The calibration is for {0}, not for {1}.", "该校准适用于 {0}，而不是 {1}。", calibrated, wanted));
    }

    static StationFault otherGeometry() {
        return wrongCalibration(
                new Text("The model's dimensions or inks have changed since calibration.", "校准后，该型号的尺寸或墨水已更改。"));
    }

    static StationFault otherCamera(
            TestPattern pattern, int width, int height, int calibratedWidth, int calibratedHeight) {
        return wrongCalibration(Text.of(
                "The {0} picture has {1} × {2} pixels; the calibration is for {3} × {4}.",
                "{0}图片为 {1} × {2} 像素；校准适用于 {3} × {4}。",
                pattern.label(),
                width,
                height,
                calibratedWidth,
                calibratedHeight));
    }

    static StationFault greyCalibration() {
        return wrongCalibration(
                new Text("The pictures are in colour, and the calibration is for a grey camera.", "图片为彩色，而校准适用于灰度相机。"));
    }

    private static StationFault wrongCalibration(Text cause) {
        return new StationFault("wrong-calibration", cause, CALIBRATE);
    }

    static StationFault noCalibration() {
        return new StationFault(
                "no-calibration",
                new Text("Colour cannot be measured without a calibration.", "没有校准就无法测量颜色。"),
                CALIBRATE);
    }

    static StationFault mixedSizes(TestPattern pattern) {
        return new StationFault(
                "mixed-pictures",
                Text.of("The {0} picture has another size than the others.", "{0}图片的尺寸与其他图片不同。", pattern.label()),
                new Text("Take all pictures with one camera and one setting.", "请用同一相机和同一设置拍摄所有图片。"));
    }

    static StationFault grey(TestPattern pattern) {
        return new StationFault(
                "grey-picture",
                Text.of(
                        "The {0} picture is grey, and this model is judged by colour.",
                        "{0}图片为灰度图，而此型号需按颜色判定。", pattern.label()),
                new Text("Take and save the pictures in colour.", "请以彩色拍摄并保存图片。"));
    }

    static StationFault missing(TestPattern pattern) {
        return new StationFault(
                "missing-picture",
                Text.of("There is no {0} picture.", "缺少{0}图片。", pattern.label()),
                new Text("Inspect the module again.", "请重新检测该模组。"));
    }

    static StationFault repeated(TestPattern earlier, TestPattern pattern) {
        return new StationFault(
                "repeated-picture",
                Text.of(
                        "The {1} picture is a copy of the {0} picture.",
                        "{1}图片与{0}图片完全相同。", earlier.label(), pattern.label()),
                new Text(
                        "The camera may have frozen. Reconnect it, and take the pictures again.",
                        "相机可能已卡死。请重新连接相机并重新拍摄。"));
    }

    static StationFault emptyNest() {
        return new StationFault(
                "empty-nest",
                new Text("No module of this model is in view.", "视野内没有此型号的模组。"),
                new Text("Seat the module face up in the nest, and start again.", "请将模组正面朝上放入治具，然后重新开始。"));
    }

    static StationFault outOfView() {
        return new StationFault(
                "out-of-view",
                new Text("The module is partly out of view.", "模组部分超出视野。"),
                new Text("Seat it fully in the nest, and start again.", "请将其完全放入治具，然后重新开始。"));
    }

    static StationFault moduleMoved(TestPattern pattern) {
        return new StationFault(
                "module-moved",
                Text.of(
                        "The module was moved, covered or taken out before the {0} picture.",
                        "拍摄{0}图片前，模组被移动、遮挡或取出。", pattern.label()),
                new Text("Leave it in the nest until the verdict is shown.", "判定结果显示前，请勿移动模组。"));
    }

    static StationFault cameraMoved(double percent) {
        return new StationFault(
                "camera-moved",
                Text.of(
                        "The module's size or shape in the picture is {0} % off that at calibration.",
                        "模组在图片中的大小或形状与校准时相差 {0}%。", Math.rint(10 * Math.abs(percent)) / 10),
                new Text(
                        "Check that it lies flat and is the right model. If so, the camera has moved: calibrate again.",
                        "请确认模组放平且型号正确。若无误，则相机已移动：请重新校准。"));
    }

    static StationFault displaced(double mm, double degrees) {
        return new StationFault(
                "camera-moved",
                Text.of(
                        "The module lies {0} mm and {1}° from its place at calibration.",
                        "模组与校准时的位置相差 {0} mm、{1}°。", Math.round(mm), Math.round(Math.abs(degrees))),
                new Text(
                        "Check that it is seated. If so, the camera or the nest has moved: calibrate again.",
                        "请确认模组已放好。若无误，则相机或治具已移动：请重新校准。"));
    }

    static StationFault outOfFocus() {
        return new StationFault(
                "out-of-focus",
                new Text("The picture is too blurred to size flaws.", "图片过于模糊，无法测量缺陷尺寸。"),
                new Text(
                        "Check that the module lies flat and still, clean the lens, and focus it.",
                        "请确认模组放平且静止，清洁镜头并重新对焦。"));
    }

    static StationFault clipping(TestPattern pattern) {
        return new StationFault(
                "clipping",
                Text.of(
                        "The {0} picture is overexposed or underexposed on the active area.",
                        "{0}图片的显示区曝光过度或不足。", pattern.label()),
                new Text("Restore the exposure and the lamp, and keep other light out.", "请恢复曝光和光源设置，并遮挡其他光线。"));
    }

    static StationFault glare(double xMm, double yMm) {
        return new StationFault(
                "glare",
                Text.of(
                        "A reflection lies on the active area, near x {0} mm, y {1} mm.",
                        "显示区有反光，位于 x {0} mm、y {1} mm 附近。", Math.round(xMm), Math.round(yMm)),
                new Text(
                        "Shield the nest from other light, set the lamps at 45°, and smooth the film.",
                        "请遮挡其他光线，将光源调至 45°，并抚平保护膜。"));
    }

    static StationFault shadow(double xMm, double yMm) {
        return new StationFault(
                "shadow",
                Text.of(
                        "A shadow or stray light lies on the module, near x {0} mm, y {1} mm.",
                        "模组上有阴影或杂散光，位于 x {0} mm、y {1} mm 附近。", Math.round(xMm), Math.round(yMm)),
                new Text(
                        "Keep hands and sleeves away from the lamps until the verdict is shown, and scan it again.",
                        "判定结果显示前，请勿让手或衣袖遮挡光源，然后重新扫码。"));
    }

    static StationFault lampDrift(double percent) {
        return new StationFault(
                "lamp-drift",
                Text.of(
                        "The light differs by {0} % from that at calibration.",
                        "光照与校准时相差 {0}%。", Math.round(Math.abs(percent))),
                new Text(
                        "Check the lamps, the exposure and that the nest is clean and unshaded. If the change is to stay, calibrate again.",
                        "请检查光源、曝光以及治具是否洁净、无遮挡。若变化为永久性的，请重新校准。"));
    }
}
