package org.epdinspect.panel.pi;

import java.util.function.Supplier;
import org.epdinspect.rules.fault.LibraryFault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;

/** Turns Pi4J's exceptions into station faults with a cure. */
final class BoardFaults {
    private static final Text GPIO_CURE = new Text(
            "Add the user to the group gpio, and check that no other program or overlay holds the pin (gpioinfo).",
            "请将用户加入 gpio 组，并确认没有其他程序或设备树叠加层占用该引脚（gpioinfo）。");
    private static final Text SPI_CURE = new Text(
            "Switch SPI on with raspi-config, and add the user to the group spi.",
            "请用 raspi-config 启用 SPI，并将用户加入 spi 组。");
    private static final Text SENSOR_CURE = new Text(
            "Switch I2C on with raspi-config, add the user to the group i2c, and check the sensor's wires, type and address.",
            "请用 raspi-config 启用 I2C，将用户加入 i2c 组，并检查传感器的接线、型号和地址。");

    private BoardFaults() {}

    static StationFault notAPi() {
        return new StationFault(
                "no-gpio",
                new Text(
                        "This computer is not a Raspberry Pi, so it has no pins to drive a module.",
                        "本机不是树莓派，没有可驱动模组的引脚。"),
                new Text(
                        "Run the station on a Raspberry Pi, or try it without hardware with --simulate.",
                        "请在树莓派上运行工站，或使用 --simulate 在无硬件的情况下试用。"));
    }

    static <T> T gpio(String pin, Supplier<T> action) {
        return guard("gpio-unavailable", pin, GPIO_CURE, action);
    }

    static <T> T spi(String path, Supplier<T> action) {
        return guard("spi-unavailable", path, SPI_CURE, action);
    }

    static <T> T sensor(String name, Supplier<T> action) {
        return guard("current-sensor-unavailable", name, SENSOR_CURE, action);
    }

    private static <T> T guard(String code, String device, Text cure, Supplier<T> action) {
        try {
            return action.get();
        } catch (LinkageError library) {
            throw LibraryFault.of(library);
        } catch (RuntimeException e) {
            Throwable root = e;
            while (root.getCause() != null) {
                root = root.getCause();
                if (root instanceof LinkageError library) {
                    throw LibraryFault.of(library);
                }
            }
            String reason = root.getMessage() == null ? root.toString() : root.getMessage();
            StationFault fault = new StationFault(
                    code, Text.of("{0} cannot be used ({1}).", "无法使用 {0}（{1}）。", device, reason), cure);
            fault.initCause(e);
            throw fault;
        }
    }
}
