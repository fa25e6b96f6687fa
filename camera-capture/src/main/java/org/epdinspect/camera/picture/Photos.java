package org.epdinspect.camera.picture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;
import org.opencv.core.CvException;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.imgcodecs.Imgcodecs;

/** Reads, decodes and encodes photos. A file that cannot be used is a {@link StationFault}. */
public final class Photos {
    public static final int MAX_MEGAPIXELS = 64;

    private static final int MAX_MEGABYTES = 200;
    private static final int HELD_MEGABYTES = 16;
    private static final int MIN_SIDE = 16;
    private static final int JPEG_QUALITY = 90;
    private static final Text CAMERA = new Text("camera", "相机");
    private static final Text TAKE_AGAIN = new Text(
            "Take or copy the picture again, as JPEG, PNG, TIFF or BMP.", "请重新拍摄或复制图片，格式为 JPEG、PNG、TIFF 或 BMP。");

    private Photos() {}

    /** A large file is read each time that its bytes are needed. */
    public static Photo read(Path file) {
        long bytes = file.toFile().length();
        if (bytes > MAX_MEGABYTES * 1_000_000L) {
            throw tooLarge(Text.of("{0} is larger than {1} MB.", "{0} 超过 {1} MB。", file, MAX_MEGABYTES));
        }
        return bytes > HELD_MEGABYTES * 1_000_000L ? new Photo(() -> content(file)) : new Photo(content(file));
    }

    private static byte[] content(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw unreadable(Text.of("{0} cannot be read ({1}).", "无法读取 {0}（{1}）。", file, e));
        }
    }

    /** The picture as 8-bit BGR, turned as its EXIF data says, without alpha. */
    public static Mat decode(Photo photo, Mats mats) {
        return decode(photo, CAMERA, mats);
    }

    /** As {@link #decode(Photo, Mats)}; a fault speaks of "the {@code name} picture". */
    public static Mat decode(Photo photo, Text name, Mats mats) {
        return decode(photo, name, Imgcodecs.IMREAD_COLOR | Imgcodecs.IMREAD_ANYDEPTH, mats);
    }

    /** With each side divided by 1, 2 or 4. A JPEG decodes several times faster so. */
    public static Mat decodeReduced(Photo photo, int divisor, Mats mats) {
        return switch (divisor) {
            case 1 -> decode(photo, mats);
            case 2 -> decode(photo, CAMERA, Imgcodecs.IMREAD_REDUCED_COLOR_2, mats);
            case 4 -> decode(photo, CAMERA, Imgcodecs.IMREAD_REDUCED_COLOR_4, mats);
            default -> throw new IllegalArgumentException("A picture cannot be reduced by " + divisor);
        };
    }

    private static Mat decode(Photo photo, Text name, int flags, Mats mats) {
        byte[] bytes = photo.bytes();
        requireSound(bytes, name);
        try (Mats scratch = new Mats()) {
            Mat file = scratch.own(new Mat(1, bytes.length, CvType.CV_8U));
            file.put(0, 0, bytes);
            Mat picture = mats.own(Imgcodecs.imdecode(file, flags));
            if (picture.cols() < MIN_SIDE || picture.rows() < MIN_SIDE || picture.channels() != 3) {
                throw damaged(name);
            }
            if (picture.depth() != CvType.CV_8U) {
                picture.convertTo(picture, CvType.CV_8U, picture.depth() == CvType.CV_16U ? 1 / 257.0 : 255);
            }
            return picture;
        } catch (CvException e) {
            throw damaged(name);
        }
    }

    /** The same pixels as a JPEG of a quality from 1 to 100. */
    @Internal
    public static Photo recompressed(Photo photo, int quality) {
        try (Mats mats = new Mats()) {
            return jpeg(decode(photo, mats), quality);
        }
    }

    public static Photo jpeg(Mat picture) {
        return jpeg(picture, JPEG_QUALITY);
    }

    private static Photo jpeg(Mat picture, int quality) {
        try (Mats mats = new Mats()) {
            MatOfByte file = mats.own(new MatOfByte());
            Imgcodecs.imencode(".jpg", picture, file, mats.own(new MatOfInt(Imgcodecs.IMWRITE_JPEG_QUALITY, quality)));
            return new Photo(file.toArray());
        }
    }

    private static void requireSound(byte[] file, Text name) {
        PictureHeader header = PictureHeader.of(file)
                .orElseThrow(() -> unreadable(Text.of(
                        "The {0} picture is not a JPEG, PNG, TIFF or BMP file.",
                        "{0}图片不是 JPEG、PNG、TIFF 或 BMP 文件。", name)));
        if ((double) header.width() * header.height() > MAX_MEGAPIXELS * 1e6) {
            throw tooLarge(Text.of(
                    "The {0} picture has {1} × {2} pixels; the limit is {3} megapixels.",
                    "{0}图片为 {1} × {2} 像素，上限为 {3} 百万像素。", name, header.width(), header.height(), MAX_MEGAPIXELS));
        }
        if (!header.complete()) {
            throw new StationFault(
                    "truncated-picture", Text.of("The {0} picture is cut short.", "{0}图片不完整。", name), TAKE_AGAIN);
        }
        if (header.width() == 0 || header.height() == 0) {
            throw damaged(name);
        }
    }

    private static StationFault damaged(Text name) {
        return unreadable(Text.of("The {0} picture is damaged or cut short.", "{0}图片已损坏或不完整。", name));
    }

    private static StationFault unreadable(Text cause) {
        return new StationFault("unreadable-picture", cause, TAKE_AGAIN);
    }

    private static StationFault tooLarge(Text cause) {
        return new StationFault(
                "picture-too-large", cause, new Text("Set the camera to a lower resolution.", "请调低相机分辨率。"));
    }
}
