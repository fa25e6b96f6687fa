package org.epdinspect.camera.picture;

import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;

/** Why a picture file cannot be used. {@code name} is as in "the black picture". */
final class PictureFaults {
    private static final Text TAKE_AGAIN = new Text(
            "Take or copy the picture again, as JPEG, PNG, TIFF or BMP.", "请重新拍摄或复制图片，格式为 JPEG、PNG、TIFF 或 BMP。");

    private PictureFaults() {}

    static StationFault unreadable(Text cause) {
        return new StationFault("unreadable-picture", cause, TAKE_AGAIN);
    }

    static StationFault damaged(Text name) {
        return unreadable(Text.of("The {0} picture is damaged or cut short.", "{0}图片已损坏或不完整。", name));
    }

    static StationFault lostData(Text name) {
        return new StationFault(
                "unreadable-picture",
                Text.of("Part of the {0} picture's data is lost or garbled.", "{0}图片的部分数据丢失或错乱。", name),
                new Text(
                        "Take or copy the picture again. If it recurs, check the camera's cable and USB port.",
                        "请重新拍摄或复制图片。若反复出现，请检查相机线缆和 USB 接口。"));
    }

    static StationFault cutShort(Text name) {
        return new StationFault(
                "truncated-picture", Text.of("The {0} picture is cut short.", "{0}图片不完整。", name), TAKE_AGAIN);
    }

    static StationFault tooLarge(Text cause) {
        return new StationFault(
                "picture-too-large", cause, new Text("Set the camera to a lower resolution.", "请调低相机分辨率。"));
    }

    static StationFault form(Text name, Text what) {
        return new StationFault(
                "picture-form",
                Text.of("The {0} picture is {1}, which cannot be measured.", "{0}图片是{1}，无法用于测量。", name, what),
                new Text(
                        "Save it as an ordinary RGB picture: JPEG, PNG, or interleaved TIFF of 8 or 16 bits.",
                        "请保存为普通 RGB 图片：JPEG、PNG，或 8 位、16 位交错排列的 TIFF。"));
    }

    static StationFault colourSpace(Text name) {
        return new StationFault(
                "picture-colour-space",
                Text.of(
                        "The {0} picture has a colour profile that cannot be converted to sRGB.",
                        "{0}图片的色彩配置文件无法转换为 sRGB。", name),
                new Text("Set the camera to sRGB.", "请将相机设为 sRGB。"));
    }
}
