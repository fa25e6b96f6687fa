package org.epdinspect.camera.source;

import java.io.IOException;
import java.time.Duration;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;

/** The faults that more than one kind of camera or device reports. */
public final class CameraFaults {
    private static final Text REPLUG =
            new Text("Unplug the camera, plug it in again and start again.", "请拔下相机，重新插上后再试。");

    private CameraFaults() {}

    public static StationFault closed() {
        return new StationFault(
                "camera-closed",
                new Text("The camera has been shut down.", "相机已关闭。"),
                new Text("Start the station again.", "请重新启动检测站。"));
    }

    public static StationFault absent(String device) {
        return new StationFault(
                "camera-absent",
                Text.of("There is no camera at {0}.", "在 {0} 未找到相机。", device),
                new Text(
                        "Plug the camera in, or set its path to one of those in /dev/v4l/by-id.",
                        "请插上相机，或将其路径设为 /dev/v4l/by-id 中的一项。"));
    }

    static StationFault interrupted() {
        Thread.currentThread().interrupt();
        return new StationFault(
                "camera-interrupted",
                new Text("The capture was stopped.", "拍摄被中止。"),
                new Text("Start again.", "请重新开始。"));
    }

    static StationFault noFrames(String device) {
        return new StationFault(
                "camera-no-frames", Text.of("The camera {0} sends no pictures.", "相机 {0} 没有输出图像。", device), REPLUG);
    }

    static StationFault hung(String device, Duration waited) {
        return new StationFault(
                "camera-timeout",
                Text.of("The camera {0} did not answer within {1} s.", "相机 {0} 在 {1} 秒内没有响应。", device, seconds(waited)),
                REPLUG);
    }

    static StationFault frozen(String device) {
        return new StationFault(
                "camera-frozen",
                Text.of("The camera {0} keeps sending the same picture.", "相机 {0} 一直输出同一幅图像。", device),
                new Text(
                        "Check that the lens is uncovered and the lamp is on, then unplug the camera and plug it in again.",
                        "请确认镜头未被遮挡且光源已打开，然后重新插拔相机。"));
    }

    static StationFault fileError(IOException failure) {
        return new StationFault(
                "camera-file-error",
                Text.of("The camera's picture could not be stored or read: {0}.", "无法保存或读取相机图像：{0}。", failure),
                new Text("Check that folder's free space and permissions.", "请检查该文件夹的剩余空间及权限。"));
    }

    static double seconds(Duration duration) {
        return duration.toMillis() / 1000.0;
    }
}
