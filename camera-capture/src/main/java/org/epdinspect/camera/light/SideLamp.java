package org.epdinspect.camera.light;

import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;

/** The low-angle lamp, as its picture shows it beside the main lamp's picture of the same scene. */
@Internal
public final class SideLamp {

    public static final Text LABEL = new Text("side-light", "侧光");

    /** Of the main lamp's light. Raising it refuses weaker lamps; below it, dust is lost in the noise. */
    private static final double MIN_SHARE = 0.03;

    /** A share this close to 1 is the main lamp's own light. Raising it refuses more lamps as not switched. */
    private static final double SAME_LIGHT = 0.03;

    private SideLamp() {}

    /** Its light on flat surfaces, as a share of the main lamp's. A lamp that did not switch is a station fault. */
    public static double share(Exposure main, Exposure side) {
        if (main.width() != side.width() || main.height() != side.height()) {
            throw fault(new Text("The side-light picture has another size than the others.", "侧光图片的尺寸与其他图片不同。"));
        }
        float[] lit = main.colour().green().binned(4).values();
        float[] grazed = side.colour().green().binned(4).values();
        Samples levels = new Samples();
        for (float level : lit) {
            levels.add(level);
        }
        double bright = levels.quantile(0.9);
        Samples ratios = new Samples();
        for (int cell = 0; cell < lit.length; cell++) {
            if (lit[cell] >= bright) {
                ratios.add(grazed[cell] / lit[cell]);
            }
        }
        double share = ratios.median();
        if (!(share >= MIN_SHARE)) {
            throw fault(new Text("The side-light picture is dark.", "侧光图片过暗。"));
        }
        if (Math.abs(share - 1) < SAME_LIGHT && ratios.spread() < SAME_LIGHT) {
            throw fault(new Text("The side-light picture was taken under the main lamp.", "侧光图片是在主光源下拍摄的。"));
        }
        return share;
    }

    private static StationFault fault(Text cause) {
        return new StationFault(
                "side-light",
                cause,
                new Text(
                        "Check that the main lamp goes off and the side light comes on, and that the exposure stays the same.",
                        "请确认主光源熄灭、侧光点亮，且曝光保持不变。"));
    }
}
