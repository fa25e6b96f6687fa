package org.epdinspect.camera.calibration;

import org.epdinspect.camera.light.ColourCells;
import org.epdinspect.camera.light.Developer;
import org.epdinspect.camera.light.Exposure;
import org.epdinspect.camera.numeric.Grid;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.camera.numeric.Surface;
import org.epdinspect.camera.picture.WorkingPicture;
import org.epdinspect.rules.text.Text;

/** Checks that a picture shows a plain, well exposed card. */
final class GreyCard {

    /** A darker card, of 255, is too noisy to divide by. Higher refuses more cards. */
    private static final int MIN_CODE = 50;

    /** Of the card. Higher leaves blown places in the correction. */
    private static final double MAX_CLIPPED_SHARE = 0.002;

    /** A place that differs by this share, which is about 2 L* on white, is a blemish. Higher accepts a mottled card. */
    private static final double BLEMISH = 0.08;

    /** Of the card. Higher prints more of the card's marks onto every module. */
    private static final double MAX_BLEMISHED_SHARE = 0.02;

    private GreyCard() {}

    static Exposure checked(WorkingPicture picture) {
        Exposure card = Developer.plain(picture.width(), picture.height()).develop(picture.bgr());
        ColourCells cells = card.colour();
        Grid luma = cells.luma().binned(2);
        Grid logs = Grid.of(luma.width(), luma.height(), (x, y) -> Math.log(luma.at(x, y)));
        Grid smooth = Surface.through(logs, 4);
        Samples codes = new Samples();
        Samples clipped = new Samples();
        Samples blemished = new Samples();
        for (int y = 0; y < luma.height(); y++) {
            for (int x = 0; x < luma.width(); x++) {
                codes.add(card.code(cells.centre(2 * x, 2 * y)));
                clipped.add(card.clipping().isBlown(cells.centre(2 * x, 2 * y)) ? 1 : 0);
                blemished.add(Math.abs(logs.at(x, y) - smooth.at(x, y)) > BLEMISH ? 1 : 0);
            }
        }
        if (clipped.mean() > MAX_CLIPPED_SHARE) {
            throw Refusals.flat(
                    new Text("The grey card's picture is overexposed.", "灰卡图片曝光过度。"),
                    new Text("Use a darker card, or shorten the exposure for all pictures.", "请改用较深的灰卡，或缩短所有图片的曝光时间。"));
        }
        if (codes.median() < MIN_CODE) {
            throw Refusals.flat(
                    Text.of("The grey card's picture is too dark: {0} of 255.", "灰卡图片过暗：{0}/255。", codes.median()),
                    new Text("Check the lamp, or use a lighter card.", "请检查光源，或改用较浅的灰卡。"));
        }
        if (blemished.mean() > MAX_BLEMISHED_SHARE) {
            throw Refusals.flat(
                    Text.of(
                            "The grey card's picture is not plain: {0} % of it stands out.",
                            "灰卡图片不均匀：{0}% 的区域异常。", Math.round(100 * blemished.mean())),
                    new Text("Use a clean, matt card that fills the view.", "请使用干净、哑光且充满视野的灰卡。"));
        }
        return card;
    }
}
