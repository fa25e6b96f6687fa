package org.epdinspect.camera.calibration;

import java.util.Map;
import org.epdinspect.camera.flaw.BorderMap;
import org.epdinspect.camera.light.ToneCurve;
import org.epdinspect.camera.locate.Alignment;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.picture.WorkingPicture;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;

/** What the reference module and the optics must meet. Each check throws the reason if they do not. */
final class Requirements {

    /** With coarser pixels, or more blur than the next, a spot at the limit cannot be sized within the guard band. */
    private static final double MAX_MM_PER_PX = 0.07;

    private static final double MAX_BLUR_MM = 0.085;

    /** Between the checkerboard and the module's size. Higher accepts a wrong square size or model. */
    private static final double MAX_SCALE_PERCENT = 3;

    /** The reference's unevenness after correction. Higher leaves less room under the sheets' 3 L* for a good module. */
    private static final double MAX_FLAT_L = 2.5;

    /** Between the reference's pictures. Higher accepts a camera that adapts its exposure. */
    private static final double MAX_COLOUR_DELTA_E = 5;

    /** Of the reference's active area. Higher accepts an exposure that falsifies colour. */
    private static final double MAX_CLIPPED_SHARE = 0.01;

    /** No camera has a tone curve outside this range. A wider one accepts wrong Lab values. */
    private static final double MIN_GAMMA = 0.7;

    private static final double MAX_GAMMA = 3.6;

    /** This much of the glass's edge may lie outside the picture. Higher leaves chips there unseen. */
    private static final double VIEW_PLAY_MM = 0.3;

    private final Profile profile;
    private final Box active;

    Requirements(Profile profile) {
        this.profile = profile;
        this.active = profile.geometry().activeArea();
    }

    void complete(Targets targets) {
        for (TestPattern pattern : profile.patterns()) {
            if (!targets.reference().containsKey(pattern) && !pattern.isOptional()) {
                throw new BadInput("The reference module has no {0} picture.", "参考模组缺少{0}图片。", pattern.label());
            }
        }
        Map<Ink, Lab> colours = targets.referenceColours();
        for (Ink ink : profile.inks()) {
            Lab lab = colours.get(ink);
            if (lab == null) {
                throw new BadInput("The reference module's {0} has no Lab value.", "参考模组缺少{0}的 Lab 值。", ink.label());
            }
            if (!isPlausible(ink, lab)) {
                throw new BadInput(
                        "L* {1}, a* {2}, b* {3} cannot be a {0} ink. Check the reference values.",
                        "L* {1}、a* {2}、b* {3} 不可能是{0}墨水的颜色。请核对参考值。", ink.label(), lab.l(), lab.a(), lab.b());
            }
        }
    }

    private static boolean isPlausible(Ink ink, Lab lab) {
        double chroma = Math.hypot(lab.a(), lab.b());
        return switch (ink) {
            case BLACK -> lab.l() >= 2 && lab.l() <= 40 && chroma <= 20;
            case WHITE -> lab.l() >= 52 && lab.l() <= 95 && chroma <= 20;
            case RED -> lab.l() >= 12 && lab.l() <= 47 && lab.a() >= 15 && chroma <= 100;
        };
    }

    void sameSize(WorkingPicture flat, WorkingPicture other, Text name) {
        if (flat.photoWidth() != other.photoWidth() || flat.photoHeight() != other.photoHeight()) {
            throw Refusals.optics(
                    Text.of(
                            "The {0} picture has {1} × {2} pixels, and the grey card's has {3} × {4}.",
                            "{0}图片为 {1} × {2} 像素，而灰卡图片为 {3} × {4}。",
                            name,
                            other.photoWidth(),
                            other.photoHeight(),
                            flat.photoWidth(),
                            flat.photoHeight()),
                    new Text("Take all pictures with one camera and one setting.", "请用同一相机和同一设置拍摄所有图片。"));
        }
    }

    StationFault notFound() {
        return Refusals.reference(
                Text.of(
                        "The reference pictures show no {0} that changes its pattern.",
                        "参考图片中未找到画面有变化的 {0}。", profile.id()),
                new Text(
                        "Seat a good module, whole, sharp and still in the view, and take its pictures again.",
                        "请放入良品模组，使其完整、清晰且静止地位于视野内，并重新拍摄。"));
    }

    void located(Alignment alignment, int pictures) {
        if (alignment.shots().size() < pictures || !alignment.found()) {
            throw notFound();
        }
    }

    void wellTaken(Shot shot) {
        if (!shot.shows(profile.geometry().outline().grownBy(-VIEW_PLAY_MM))) {
            throw Refusals.reference(
                    new Text("The reference module is partly out of view.", "参考模组部分超出视野。"),
                    new Text("Centre the nest under the camera, or widen the view.", "请将治具移至相机正下方，或扩大视野。"));
        }
        if (shot.picture().isGrey() && profile.inks().contains(Ink.RED)) {
            throw Refusals.optics(
                    new Text("The pictures are grey, and this model has a red ink.", "图片为灰度图，而此型号含红色墨水。"),
                    new Text("Use a colour camera.", "请使用彩色相机。"));
        }
        if (Math.max(shot.blownShare(active), shot.crushedShare(active)) > MAX_CLIPPED_SHARE) {
            throw Refusals.reference(
                    Text.of(
                            "The reference module's {0} picture is clipped.",
                            "参考模组的{0}图片超出动态范围。", shot.pattern().label()),
                    new Text("Set the exposure so that white reads about 200 of 255.", "请调整曝光，使白色约为 200/255。"));
        }
    }

    void plausible(ToneCurve tone) {
        double gamma = tone.gammaBetween(50, 200);
        if (!(gamma >= MIN_GAMMA && gamma <= MAX_GAMMA)) {
            throw Refusals.reference(
                    new Text(
                            "The reference module's contrast in the pictures does not fit its Lab values.",
                            "参考模组在图片中的对比度与其 Lab 值不符。"),
                    new Text("Check the values, and switch off automatic exposure.", "请核对数值，并关闭自动曝光。"));
        }
    }

    void sharp(Alignment alignment) {
        double mmPerPx = alignment.shots().values().iterator().next().pose().mmPerPx(active);
        if (mmPerPx > MAX_MM_PER_PX) {
            throw Refusals.optics(
                    Text.of("A pixel spans {0} mm; the limit is {1}.", "每像素为 {0} mm；上限为 {1}。", mmPerPx, MAX_MM_PER_PX),
                    new Text("Move the camera closer, or use more pixels.", "请将相机移近，或提高分辨率。"));
        }
        if (!(alignment.blurMm() <= MAX_BLUR_MM)) {
            throw Refusals.optics(
                    Text.of(
                            "The reference module is out of focus: the blur is {0} mm, and the limit is {1}.",
                            "参考模组失焦：模糊为 {0} mm，上限为 {1}。", alignment.blurMm(), MAX_BLUR_MM),
                    new Text("Focus on the ink, and take all pictures again.", "请对墨水层对焦，并重新拍摄所有图片。"));
        }
    }

    /** A chip shows as nest where glass should be, so a nest that looks like the glass would let it pass. */
    void edgeShows(BorderMap border) {
        if (!(border.edgeContrastL() >= BorderMap.MIN_EDGE_CONTRAST_L)) {
            throw Refusals.optics(
                    Text.of(
                            "The nest is within {0} L* of the module's edge seal, so chips could not be seen.",
                            "治具与模组封边的明度相差不足 {0} L*，无法发现崩边。", BorderMap.MIN_EDGE_CONTRAST_L),
                    new Text("Use a matt, dark grey nest.", "请改用哑光深灰色治具。"));
        }
    }

    void small(Residuals residuals) {
        if (!(Math.abs(residuals.scalePercent()) <= MAX_SCALE_PERCENT)) {
            throw Refusals.board(
                    Text.of(
                            "By the checkerboard, the reference module is {0} % off its size.",
                            "按棋盘格计算，参考模组的尺寸偏差为 {0}%。", Math.round(Math.abs(residuals.scalePercent()))),
                    new Text(
                            "Check the model and the square's size, and lay the board at the panel's height.",
                            "请核对型号和方格尺寸，并将标定板置于面板高度。"));
        }
        if (!(residuals.flatL() <= MAX_FLAT_L)) {
            throw Refusals.reference(
                    Text.of(
                            "After the grey card's correction, the reference module is uneven by {0} L*; the limit is {1}.",
                            "经灰卡校正后，参考模组的不均匀度为 {0} L*；上限为 {1}。", residuals.flatL(), MAX_FLAT_L),
                    new Text(
                            "Remove any glare, keep the lamp as it was for the card, and use an even module.",
                            "请消除反光，保持光源与拍摄灰卡时一致，并使用显示均匀的模组。"));
        }
        if (!(residuals.colourDeltaE() <= MAX_COLOUR_DELTA_E)) {
            throw Refusals.reference(
                    Text.of(
                            "The reference module's inks differ by ΔE {0} between its pictures; the limit is {1}.",
                            "参考模组的颜色在各图片间相差 ΔE {0}；上限为 {1}。", residuals.colourDeltaE(), MAX_COLOUR_DELTA_E),
                    new Text(
                            "Switch off automatic exposure and white balance, and clean the lens.",
                            "请关闭自动曝光和自动白平衡，并清洁镜头。"));
        }
    }
}
