package org.epdinspect.panel.bus;

import java.time.Duration;
import java.util.Set;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.fault.StationFault;
import org.epdinspect.rules.text.Text;

/** What can go wrong between the station and a module, each with its cure. */
public final class PanelFaults {
    public static final String SHORT_CIRCUIT = "short-circuit";
    public static final String ABORTED = "aborted";

    private static final String BUSY_STUCK = "busy-stuck";
    private static final String BUSY_NEVER_ROSE = "busy-never-rose";
    private static final String CONTACT_LOST = "contact-lost";
    private static final String CHIP_SILENT = "chip-silent";
    private static final Set<String> CONTACT =
            Set.of(BUSY_STUCK, BUSY_NEVER_ROSE, CONTACT_LOST, CHIP_SILENT, SHORT_CIRCUIT);
    private static final Text RESEAT = new Text("Reseat the flex cable and start again.", "请重新插好排线后再试。");

    private PanelFaults() {}

    /** Whether a badly seated flex cable and a dead module would both cause this fault. */
    public static boolean isContact(String code) {
        return CONTACT.contains(code);
    }

    public static StationFault busyStuck(Duration waited) {
        return contact(BUSY_STUCK, Text.of("BUSY stayed high for {0} s.", "BUSY 持续为高电平 {0} 秒。", seconds(waited)));
    }

    public static StationFault busyNeverRose() {
        return contact(
                BUSY_NEVER_ROSE,
                new Text("The module did not start its refresh: BUSY never rose.", "模组未开始刷新：BUSY 始终未变高。"));
    }

    public static StationFault busyFellEarly(Duration took, Duration expected) {
        return contact(
                CONTACT_LOST,
                Text.of(
                        "BUSY fell after {0} s of a {1} s refresh: the module lost contact or was pulled out.",
                        "刷新应需 {1} 秒，但 BUSY 在 {0} 秒后即变低：模组接触不良或已被拔出。", seconds(took), seconds(expected)));
    }

    public static StationFault goneAfterRefresh() {
        return contact(
                CONTACT_LOST,
                new Text(
                        "The module no longer answered after its refresh: it lost contact or was pulled out.",
                        "刷新后模组不再响应：接触不良或已被拔出。"));
    }

    public static StationFault chipSilent(int status) {
        String hex = "%02X".formatted(status);
        return contact(
                CHIP_SILENT,
                Text.of("The chip did not give its id: its status reads {0}.", "芯片未返回正确的 ID：状态字为 {0}。", hex));
    }

    public static StationFault shortCircuit(double milliamps, double tripMilliamps) {
        return new StationFault(
                SHORT_CIRCUIT,
                Text.of(
                        "The module drew {0} mA, over the limit of {1} mA, so the power was cut.",
                        "模组电流达 {0} mA，超过 {1} mA 的限值，已切断电源。", Math.round(milliamps), tripMilliamps),
                new Text("Check that the flex cable sits straight, reseat it and start again.", "请确认排线没有插歪，重新插好后再试。"));
    }

    public static StationFault writeFailed(String device) {
        return new StationFault(
                "spi-write-failed",
                Text.of("A write to {0} failed.", "向 {0} 写入数据失败。", device),
                new Text(
                        "Start again. If it happens again, run epd-inspect doctor.",
                        "请重新开始。若再次出现，请运行 epd-inspect doctor。"));
    }

    public static StationFault noCurrent(double meanMilliamps) {
        return new StationFault(
                "current-not-measured",
                Text.of(
                        "The current sensor read {0} mA during a refresh, which is less than any module draws.",
                        "刷新期间电流传感器读数为 {0} mA，低于任何模组的工作电流。", meanMilliamps),
                new Text(
                        "Check that the module's supply runs through the shunt, from IN+ to IN-.",
                        "请确认模组电源经采样电阻由 IN+ 流向 IN-。"));
    }

    @Internal
    public static StationFault wrongVoltage(double volts, double least, double most) {
        return new StationFault(
                "voltage-implausible",
                Text.of(
                        "The current sensor read {0} V during a refresh; a module runs on {1} to {2} V.",
                        "刷新期间电流传感器读到的电压为 {0} V；模组的工作电压为 {1} 至 {2} V。", Math.round(volts * 100) / 100.0, least, most),
                new Text(
                        "Check that the shunt is in the 3.3 V line. On an INA226, wire the pin VBUS to IN-.",
                        "请确认采样电阻串接在 3.3 V 线上。使用 INA226 时，请将 VBUS 引脚接到 IN-。"));
    }

    public static StationFault aborted() {
        return new StationFault(new Fault(
                ABORTED, new Text("The cycle was aborted.", "检测已中止。"), new Text("Start the unit again.", "请重新检测该模组。")));
    }

    private static StationFault contact(String code, Text cause) {
        return new StationFault(code, cause, RESEAT);
    }

    private static double seconds(Duration time) {
        return Math.round(time.toMillis() / 100.0) / 10.0;
    }
}
