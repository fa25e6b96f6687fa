package org.epdinspect.camera.picture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.Text;
import org.opencv.core.CvException;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.core.Size;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/** Reads, decodes and encodes photos. A file that cannot be used is a {@code StationFault}. */
public final class Photos {
    record Decoded(Mat bgr, PictureForm form) {}

    public static final int MAX_MEGAPIXELS = 64;

    private static final int MAX_MEGABYTES = 200;
    private static final int HELD_MEGABYTES = 16;
    private static final int MIN_SIDE = 16;
    private static final int JPEG_QUALITY = 90;
    private static final Text CAMERA = new Text("camera", "相机");

    private Photos() {}

    /** A large file is read each time that its bytes are needed. */
    public static Photo read(Path file) {
        long bytes = file.toFile().length();
        if (bytes > MAX_MEGABYTES * 1_000_000L) {
            throw PictureFaults.tooLarge(Text.of("{0} is larger than {1} MB.", "{0} 超过 {1} MB。", file, MAX_MEGABYTES));
        }
        return bytes > HELD_MEGABYTES * 1_000_000L ? new Photo(() -> content(file)) : new Photo(content(file));
    }

    private static byte[] content(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw PictureFaults.unreadable(Text.of("{0} cannot be read ({1}).", "无法读取 {0}（{1}）。", file, e));
        }
    }

    /** The picture as 8-bit BGR in sRGB's primaries, turned as its EXIF data says, without alpha. */
    public static Mat decode(Photo photo, Mats mats) {
        return decode(photo, CAMERA, mats);
    }

    /** As {@link #decode(Photo, Mats)}; a fault speaks of "the {@code name} picture". */
    public static Mat decode(Photo photo, Text name, Mats mats) {
        return decode(photo, name, 1, mats).bgr;
    }

    /** With each side divided by 1, 2 or 4. A JPEG decodes several times faster so. */
    public static Mat decodeReduced(Photo photo, int divisor, Mats mats) {
        if (divisor != 1 && divisor != 2 && divisor != 4) {
            throw new IllegalArgumentException("A picture cannot be reduced by " + divisor);
        }
        return decode(photo, CAMERA, divisor, mats).bgr;
    }

    static Decoded decode(Photo photo, Text name, int divisor, Mats mats) {
        byte[] bytes = photo.bytes();
        PictureHeader header = requireSound(bytes, name);
        try (Mats scratch = new Mats()) {
            Mat file = scratch.own(new Mat(1, bytes.length, CvType.CV_8U));
            file.put(0, 0, bytes);
            int flags =
                    switch (header.bits() > 8 ? 1 : divisor) {
                        case 2 -> Imgcodecs.IMREAD_REDUCED_COLOR_2;
                        case 4 -> Imgcodecs.IMREAD_REDUCED_COLOR_4;
                        default -> Imgcodecs.IMREAD_COLOR | Imgcodecs.IMREAD_ANYDEPTH;
                    };
            Mat decoded = mats.own(Imgcodecs.imdecode(file, flags));
            if (decoded.cols() < MIN_SIDE || decoded.rows() < MIN_SIDE || decoded.channels() != 3) {
                throw PictureFaults.damaged(name);
            }
            if (!header.hasAllData().getAsBoolean()) {
                throw PictureFaults.lostData(name);
            }
            ColourSpace space = ColourSpace.of(header.profile()).orElse(null);
            Mat picture = EightBits.of(decoded, header.inverted(), space, mats);
            if (Mosaic.isIn(picture)) {
                throw PictureFaults.form(
                        name, new Text("a colour sensor's raw mosaic, saved as grey", "以灰度保存的彩色传感器原始马赛克数据"));
            }
            if (header.bits() > 8 && divisor > 1) {
                Imgproc.resize(
                        picture,
                        picture,
                        new Size(Math.floorDiv(picture.cols(), divisor), Math.floorDiv(picture.rows(), divisor)),
                        0,
                        0,
                        Imgproc.INTER_LINEAR_EXACT);
            }
            return new Decoded(picture, new PictureForm(Math.max(8, header.bits()), space != null));
        } catch (CvException e) {
            throw PictureFaults.damaged(name);
        } catch (ColourSpace.Unusable e) {
            throw PictureFaults.colourSpace(name);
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
            // Tables made for the picture take a second pass, and halve a coarse file.
            int optimise = quality < JPEG_QUALITY ? 1 : 0;
            Imgcodecs.imencode(
                    ".jpg",
                    picture,
                    file,
                    mats.own(new MatOfInt(
                            Imgcodecs.IMWRITE_JPEG_QUALITY, quality, Imgcodecs.IMWRITE_JPEG_OPTIMIZE, optimise)));
            return new Photo(file.toArray());
        }
    }

    private static PictureHeader requireSound(byte[] file, Text name) {
        PictureHeader header = PictureHeader.of(file)
                .orElseThrow(() -> PictureFaults.unreadable(Text.of(
                        "The {0} picture is not a JPEG, PNG, TIFF or BMP file.",
                        "{0}图片不是 JPEG、PNG、TIFF 或 BMP 文件。", name)));
        if ((double) header.width() * header.height() > MAX_MEGAPIXELS * 1e6) {
            throw PictureFaults.tooLarge(Text.of(
                    "The {0} picture has {1} × {2} pixels; the limit is {3} megapixels.",
                    "{0}图片为 {1} × {2} 像素，上限为 {3} 百万像素。", name, header.width(), header.height(), MAX_MEGAPIXELS));
        }
        if (!header.complete()) {
            throw PictureFaults.cutShort(name);
        }
        if (header.width() == 0 || header.height() == 0) {
            throw PictureFaults.damaged(name);
        }
        if (header.unusable() != null) {
            throw PictureFaults.form(name, header.unusable());
        }
        return header;
    }
}
