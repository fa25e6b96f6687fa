package org.epdinspect.camera.source;

import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.Photos;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.Rect;
import org.opencv.imgcodecs.Imgcodecs;

/** One nest's part of a shared camera's picture, in pixels from its top left corner. */
public record Crop(int x, int y, int width, int height) {
    public Crop {
        Ranges.require(new Text("region's x", "区域 x"), x, 0, 65_535);
        Ranges.require(new Text("region's y", "区域 y"), y, 0, 65_535);
        Ranges.require(new Text("region's width", "区域宽度"), width, 64, 65_535);
        Ranges.require(new Text("region's height", "区域高度"), height, 64, 65_535);
    }

    /** The square in the middle of a photo, pixel for pixel, as a JPEG. */
    public static Photo middleOf(Photo photo, int sidePx) {
        try (Mats mats = new Mats()) {
            Mat picture = Photos.decode(photo, mats);
            int side = Math.min(sidePx, Math.min(picture.cols(), picture.rows()));
            return Photos.jpeg(mats.own(
                    picture.submat(new Rect((picture.cols() - side) / 2, (picture.rows() - side) / 2, side, side))));
        }
    }

    /** A view of the picture, which the caller releases. */
    Mat of(Mat picture) {
        if (x + width > picture.cols() || y + height > picture.rows()) {
            throw new StationFault(
                    "camera-region-outside",
                    Text.of(
                            "The nest's region ends at ({0}, {1}), outside the camera's picture of {2}×{3}.",
                            "工位区域止于 ({0}, {1})，超出了相机 {2}×{3} 的画面。",
                            x + width,
                            y + height,
                            picture.cols(),
                            picture.rows()),
                    new Text("Correct the region or the camera's size in the settings.", "请在设置中更正区域或相机分辨率。"));
        }
        return picture.submat(new Rect(x, y, width, height));
    }

    Photo cut(Photo whole) {
        try (Mats mats = new Mats()) {
            return cut(Photos.decode(whole, mats));
        }
    }

    /** As PNG, so that the pixels are not compressed a second time. */
    Photo cut(Mat picture) {
        try (Mats mats = new Mats()) {
            MatOfByte file = mats.own(new MatOfByte());
            Imgcodecs.imencode(".png", mats.own(of(picture)), file);
            return new Photo(file.toArray());
        }
    }
}
