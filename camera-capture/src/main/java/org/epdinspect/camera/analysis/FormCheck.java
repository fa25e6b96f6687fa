package org.epdinspect.camera.analysis;

import java.util.OptionalInt;
import java.util.Set;
import org.epdinspect.camera.picture.PictureForm;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;

/** Keeps the lamp from being blamed for pictures that are saved otherwise than the calibration's were. */
final class FormCheck {
    /** A linear picture beside a gamma-encoded calibration, or the reverse, looks like any of these. */
    private static final Set<String> OF_LIGHT =
            Set.of("lamp-drift", "glare", "shadow", "clipping", "empty-nest", "camera-moved");

    private final OptionalInt calibratedBits;
    private int otherBits;

    FormCheck(OptionalInt calibratedBits) {
        this.calibratedBits = calibratedBits;
    }

    void note(Text name, PictureForm form) {
        // Such a calibration took its pictures' values as they stood, and whether they were sRGB is not known.
        if (form.converted() && calibratedBits.isEmpty()) {
            throw new StationFault(
                    "picture-colour-space",
                    Text.of(
                            "The {0} picture has a colour profile other than sRGB, and the calibration is from a release that ignored profiles.",
                            "{0}图片带有非 sRGB 的色彩配置文件，而校准来自忽略色彩配置的旧版本。", name),
                    new Text("Calibrate again, or set the camera to sRGB.", "请重新校准，或将相机设为 sRGB。"));
        }
        if (form.bits() != calibratedBits.orElse(form.bits())) {
            otherBits = form.bits();
        }
    }

    void explaining(Runnable check) {
        try {
            check.run();
        } catch (StationFault fault) {
            if (otherBits == 0 || !OF_LIGHT.contains(fault.fault().code())) {
                throw fault;
            }
            throw new StationFault(
                    "picture-form",
                    Text.of(
                            "The pictures have {0} bits where the calibration's had {1}, and do not match it. One of them may be linear.",
                            "图片为 {0} 位，而校准所用图片为 {1} 位，两者不匹配。其中之一可能是线性编码。", otherBits, calibratedBits.orElseThrow()),
                    new Text(
                            "Save the pictures as those of the calibration were saved, or calibrate again.",
                            "请按校准时的方式保存图片，或重新校准。"));
        }
    }
}
