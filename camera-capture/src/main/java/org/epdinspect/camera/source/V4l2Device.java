package org.epdinspect.camera.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.epdinspect.camera.picture.OpenCv;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.opencv.core.Mat;
import org.opencv.videoio.VideoCapture;
import org.opencv.videoio.VideoWriter;
import org.opencv.videoio.Videoio;

/**
 * A Linux video device, through OpenCV.
 *
 * @param path a link in {@code /dev/v4l/by-id} or {@code /dev/v4l/by-path}, or one made by a udev rule
 * @param pixelFormat a V4L2 code. {@code YUYV} has no compression artefacts; {@code MJPG} is faster over USB 2
 */
public record V4l2Device(Path path, String pixelFormat) implements VideoDevice {
    private static final Pattern NUMBERED = Pattern.compile("(/dev/video)?\\d+");

    public V4l2Device {
        if (NUMBERED.matcher(path.normalize().toString()).matches()) {
            throw new BadInput(
                    "The camera {0} may be another one after a reboot or replug. Give its path in /dev/v4l/by-id.",
                    "重启或重新插拔后，{0} 可能指向另一台相机。请使用它在 /dev/v4l/by-id 中的路径。", path);
        }
        if (!pixelFormat.matches("[A-Z0-9 ]{4}")) {
            throw new BadInput(
                    "The pixel format \"{0}\" is not a four-character code such as MJPG or YUYV.",
                    "像素格式“{0}”不是 MJPG、YUYV 之类的四字符代码。", pixelFormat);
        }
    }

    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public Stream open(int width, int height) {
        if (!Files.exists(path)) {
            throw CameraFaults.absent(name());
        }
        if (!Files.isReadable(path) || !Files.isWritable(path)) {
            throw new StationFault(
                    "camera-denied",
                    Text.of("The station may not use the camera {0}.", "检测站无权使用相机 {0}。", name()),
                    new Text(
                            "Add the station's user to the group \"video\" and restart the station.",
                            "请将检测站的用户加入 video 组，然后重启检测站。"));
        }
        OpenCv.load();
        VideoCapture capture = new VideoCapture();
        if (!capture.open(name(), Videoio.CAP_V4L2)) {
            capture.release();
            throw new StationFault(
                    "camera-unusable",
                    Text.of("{0} cannot be opened as a camera.", "无法将 {0} 作为相机打开。", name()),
                    new Text(
                            "Close other programs that use it, and choose the path that ends in video-index0.",
                            "请关闭占用它的其他程序，并选用以 video-index0 结尾的路径。"));
        }
        // The format goes first, because the sizes on offer depend on it.
        char[] code = pixelFormat.toCharArray();
        int fourcc = VideoWriter.fourcc(code[0], code[1], code[2], code[3]);
        capture.set(Videoio.CAP_PROP_FOURCC, fourcc);
        capture.set(Videoio.CAP_PROP_FRAME_WIDTH, width);
        capture.set(Videoio.CAP_PROP_FRAME_HEIGHT, height);
        capture.set(Videoio.CAP_PROP_BUFFERSIZE, 1);
        // OpenCV goes back to the format that it had if the driver refuses this one.
        if ((int) capture.get(Videoio.CAP_PROP_FOURCC) != fourcc) {
            capture.release();
            throw new StationFault(
                    "camera-wrong-format",
                    Text.of("The camera {0} refuses the pixel format {1}.", "相机 {0} 不接受像素格式 {1}。", name(), pixelFormat),
                    new Text(
                            "Set pixelFormat to one that \"v4l2-ctl --list-formats-ext\" lists for it.",
                            "请将 pixelFormat 设为“v4l2-ctl --list-formats-ext”为它列出的格式。"));
        }
        return new Connection(capture);
    }

    private record Connection(VideoCapture capture) implements Stream {
        @Override
        public void set(Control control, int value) {
            capture.set(property(control), value);
        }

        /** OpenCV answers -1 for a control that the driver lacks. Brightness and hue may have other negative values. */
        @Override
        public OptionalInt get(Control control) {
            double value = capture.get(property(control));
            return value == -1 ? OptionalInt.empty() : OptionalInt.of((int) Math.round(value));
        }

        @Override
        public boolean grab() {
            return capture.grab();
        }

        @Override
        public boolean retrieve(Mat frame) {
            return capture.retrieve(frame) && !frame.empty();
        }

        @Override
        public void close() {
            capture.release();
        }

        private static int property(Control control) {
            return switch (control) {
                case AUTO_EXPOSURE -> Videoio.CAP_PROP_AUTO_EXPOSURE;
                case EXPOSURE -> Videoio.CAP_PROP_EXPOSURE;
                case GAIN -> Videoio.CAP_PROP_GAIN;
                case AUTO_WHITE_BALANCE -> Videoio.CAP_PROP_AUTO_WB;
                case WHITE_BALANCE -> Videoio.CAP_PROP_WB_TEMPERATURE;
                case AUTO_FOCUS -> Videoio.CAP_PROP_AUTOFOCUS;
                case FOCUS -> Videoio.CAP_PROP_FOCUS;
                case SHARPNESS -> Videoio.CAP_PROP_SHARPNESS;
                case GAMMA -> Videoio.CAP_PROP_GAMMA;
                case CONTRAST -> Videoio.CAP_PROP_CONTRAST;
                case SATURATION -> Videoio.CAP_PROP_SATURATION;
                case BACKLIGHT_COMPENSATION -> Videoio.CAP_PROP_BACKLIGHT;
                case BRIGHTNESS -> Videoio.CAP_PROP_BRIGHTNESS;
                case HUE -> Videoio.CAP_PROP_HUE;
            };
        }
    }
}
