package org.epdinspect.service.nest;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epdinspect.panel.pi.SensorWiring;
import org.epdinspect.panel.pi.Wiring;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;
import org.jspecify.annotations.Nullable;

/** One entry of the {@code nests} section as it is written. What is left out is as on a Waveshare e-paper HAT. */
record NestEntry(
        @Nullable String name,
        @Nullable Bus bus,
        @Nullable Pins pins,
        @Nullable Boolean powerSwitch,
        CameraEntry camera,
        @Nullable Sensor currentSensor,
        @Nullable Integer calibrationMaxAgeDays) {
    static final Duration DEFAULT_CALIBRATION_MAX_AGE = Duration.ofDays(30);

    private static final Pattern SPIDEV = Pattern.compile("/dev/spidev([0-6])\\.([0-2])");

    enum BusType {
        SPI,
        BIT_BANGED,
        THREE_WIRE
    }

    record Bus(
            @Nullable BusType type,
            @Nullable String device,
            @Nullable Integer clockHz) {
        Bus {
            if (type != null && type != BusType.SPI && (device != null || clockHz != null)) {
                throw new BadInput("Only an spi bus has a device and a clockHz.", "只有 spi 总线才有 device 和 clockHz。");
            }
            if (clockHz != null) {
                Fields.within(Text.verbatim("clockHz"), clockHz, 100_000, 20_000_000);
            }
        }
    }

    record Pins(
            @Nullable Integer reset,
            @Nullable Integer busy,
            @Nullable Integer power,
            @Nullable Integer dataCommand,
            @Nullable Integer chipSelect,
            @Nullable Integer clock,
            @Nullable Integer data,
            @Nullable Integer startButton,
            @Nullable Integer passLamp,
            @Nullable Integer failLamp,
            @Nullable Integer busyLamp,
            @Nullable Integer errorLamp,
            @Nullable Integer mainLight,
            @Nullable Integer sideLight) {
        static final Pins UNSET =
                new Pins(null, null, null, null, null, null, null, null, null, null, null, null, null, null);
    }

    record Sensor(
            SensorWiring.Type type,
            @Nullable Integer bus,
            @Nullable Integer address,
            double shuntOhms,
            @Nullable Double tripMilliamps) {
        SensorWiring wiring() {
            SensorWiring wiring = new SensorWiring(
                    type,
                    requireNonNullElse(bus, 1),
                    requireNonNullElse(address, 0x40),
                    shuntOhms,
                    requireNonNullElse(tripMilliamps, 150.0));
            Fields.within(Text.verbatim("currentSensor.bus"), wiring.bus(), 0, 99);
            Fields.within(Text.verbatim("currentSensor.address"), wiring.address(), 0x40, 0x4F);
            Fields.within(Text.verbatim("shuntOhms"), shuntOhms, 0.01, 10);
            Fields.within(Text.verbatim("tripMilliamps"), wiring.tripMilliamps(), 10, 3000);
            if (wiring.tripMilliamps() >= wiring.rangeMilliamps()) {
                throw new BadInput(
                        "On this shunt the sensor reads up to {0} mA, so it could never trip at {1} mA. Lower tripMilliamps or use a smaller shunt.",
                        "使用该采样电阻时传感器量程为 {0} mA，无法在 {1} mA 时触发保护。请降低 tripMilliamps 或换用更小的电阻。",
                        wiring.rangeMilliamps(),
                        wiring.tripMilliamps());
            }
            return wiring;
        }
    }

    /** {@code number} counts the entries from 1. */
    NestPlan plan(int number) {
        String nest = name == null ? Integer.toString(number) : Fields.name(new Text("nest's name", "工位名称"), name);
        Pins given = requireNonNullElse(pins, Pins.UNSET);
        boolean switched = requireNonNullElse(powerSwitch, true);
        if (!switched && (given.power() != null || currentSensor != null)) {
            throw new BadInput(
                    "A nest without a power switch has no power pin, and a current sensor could not cut its supply.",
                    "没有电源开关的工位不能有 power 引脚，电流传感器也无法切断其电源。");
        }
        if (calibrationMaxAgeDays != null) {
            Fields.within(Text.verbatim("calibrationMaxAgeDays"), calibrationMaxAgeDays, 1, 3650);
        }
        return new NestPlan(
                nest,
                new Wiring(
                        requireNonNullElse(given.reset(), 17),
                        requireNonNullElse(given.busy(), 24),
                        switched ? requireNonNullElse(given.power(), 18) : null,
                        serial(given)),
                camera,
                currentSensor == null ? null : currentSensor.wiring(),
                given.startButton(),
                given.passLamp(),
                given.failLamp(),
                calibrationMaxAgeDays == null ? DEFAULT_CALIBRATION_MAX_AGE : Duration.ofDays(calibrationMaxAgeDays),
                new ExtraPins(given.busyLamp(), given.errorLamp(), given.mainLight(), given.sideLight()));
    }

    private Wiring.Serial serial(Pins given) {
        Bus chosen = requireNonNullElse(bus, new Bus(null, null, null));
        BusType type = requireNonNullElse(chosen.type(), BusType.SPI);
        int dataCommand = requireNonNullElse(given.dataCommand(), 25);
        if (type == BusType.SPI) {
            return spidev(chosen, given, dataCommand);
        }
        if (type == BusType.THREE_WIRE && given.dataCommand() != null) {
            throw new BadInput("A three-wire bus has no dataCommand pin.", "three-wire 总线没有 dataCommand 引脚。");
        }
        return new Wiring.BitBanged(
                requireNonNullElse(given.clock(), 11),
                requireNonNullElse(given.data(), 10),
                requireNonNullElse(given.chipSelect(), 8),
                type == BusType.THREE_WIRE ? null : dataCommand);
    }

    private static Wiring.Spidev spidev(Bus chosen, Pins given, int dataCommand) {
        if (given.clock() != null || given.data() != null) {
            throw new BadInput(
                    "The kernel fixes the clock and data pins of an spi bus. Leave them out, or choose the type bit-banged.",
                    "spi 总线的 clock 和 data 引脚由内核固定。请删除这两项，或改用 bit-banged 类型。");
        }
        String path = requireNonNullElse(chosen.device(), "/dev/spidev0.0");
        Matcher device = SPIDEV.matcher(path);
        if (!device.matches()) {
            throw new BadInput(
                    "\"{0}\" is not a device such as /dev/spidev0.0.", "“{0}”不是 /dev/spidev0.0 之类的设备。", path);
        }
        return new Wiring.Spidev(
                Integer.parseInt(device.group(1)),
                Integer.parseInt(device.group(2)),
                requireNonNullElse(chosen.clockHz(), 4_000_000),
                dataCommand,
                given.chipSelect());
    }
}
