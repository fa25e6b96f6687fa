package org.epdinspect.service.nest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.epdinspect.panel.pi.SensorWiring;
import org.epdinspect.panel.pi.Wiring;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;
import org.jspecify.annotations.Nullable;

/** Refuses wiring in which one pin or bus address has two jobs. */
final class PinMap {
    /** A Compute Module has more pins than the 28 of the header. */
    private static final int LAST_PIN = 53;

    private static final Map<Integer, List<Integer>> SPI_PINS =
            Map.of(0, List.of(7, 8, 9, 10, 11), 1, List.of(19, 20, 21));
    private static final List<Integer> SPI1_CHIP_SELECTS = List.of(18, 17, 16);
    private static final List<Integer> I2C1_PINS = List.of(2, 3);

    /** A job for each resource. Nests may share a resource only for the very same job. */
    private final Map<String, Text> jobs = new HashMap<>();

    void add(NestPlan plan) {
        Wiring wiring = plan.wiring();
        if (wiring.serial() instanceof Wiring.Spidev spidev) {
            add(plan, spidev);
        } else if (wiring.serial() instanceof Wiring.BitBanged lines) {
            claim(lines.clock(), Text.verbatim("clock"));
            claim(lines.data(), Text.verbatim("data"));
            claim(lines.dataCommand(), Text.verbatim("dataCommand"));
            claim(lines.chipSelect(), own(plan, "chipSelect"));
        }
        claim(wiring.reset(), own(plan, "reset"));
        claim(wiring.busy(), own(plan, "busy"));
        claim(wiring.power(), own(plan, "power"));
        claim(plan.startButton(), own(plan, "startButton"));
        claim(plan.passLamp(), own(plan, "passLamp"));
        claim(plan.failLamp(), own(plan, "failLamp"));
        ExtraPins extra = plan.extraPins();
        claim(extra.busyLamp(), own(plan, "busyLamp"));
        claim(extra.errorLamp(), own(plan, "errorLamp"));
        claim(extra.mainLight(), Text.verbatim("mainLight"));
        claim(extra.sideLight(), Text.verbatim("sideLight"));
        SensorWiring sensor = plan.sensor();
        if (sensor != null) {
            claim("%s 0x%02X".formatted(sensor.path(), sensor.address()), own(plan, "currentSensor"));
            if (sensor.bus() == 1) {
                I2C1_PINS.forEach(pin -> claim(pin, Text.verbatim("I2C")));
            }
        }
    }

    private void add(NestPlan plan, Wiring.Spidev spidev) {
        Text kernel = Text.verbatim("SPI" + spidev.bus());
        SPI_PINS.getOrDefault(spidev.bus(), List.of()).forEach(pin -> claim(pin, kernel));
        if (spidev.bus() == 1) {
            claim(SPI1_CHIP_SELECTS.get(spidev.device()), kernel);
        }
        // The device's own chip select falls with every write, whichever nest it is meant for.
        claim(
                spidev.path(),
                spidev.chipSelect() == null
                        ? own(plan, "bus")
                        : new Text("nests with a chipSelect pin", "带 chipSelect 引脚的工位"));
        claim(spidev.dataCommand(), Text.verbatim("dataCommand"));
        claim(spidev.chipSelect(), own(plan, "chipSelect"));
    }

    private void claim(@Nullable Integer pin, Text job) {
        if (pin != null) {
            Fields.within(Text.of("pin for {0}", "{0} 的引脚", job), pin, 0, LAST_PIN);
            claim("GPIO " + pin, job);
        }
    }

    private void claim(String resource, Text job) {
        Text other = jobs.putIfAbsent(resource, job);
        if (other != null && !other.equals(job)) {
            throw new BadInput(
                    "{0} cannot serve both {1} and {2}. Give one of them another.",
                    "{0} 不能同时用于 {1} 和 {2}。请为其中之一另行指定。", resource, other, job);
        }
    }

    private static Text own(NestPlan plan, String key) {
        return Text.of("nest {0}'s {1}", "工位 {0} 的 {1}", plan.name(), key);
    }
}
