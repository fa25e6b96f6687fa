package org.epdinspect.service.cycle;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.epdinspect.panel.driver.ChipReport;
import org.epdinspect.panel.driver.Refresh;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Supply;
import org.epdinspect.rules.text.Text;
import org.jspecify.annotations.Nullable;

/** What the wires tell of one module: the chip's own report, and its supply over the refreshes. */
final class Electrical {
    private @Nullable ChipReport chip;
    private @Nullable Supply worst;

    void note(ChipReport report) {
        chip = report;
    }

    /** Each figure keeps its highest value, since each has a limit of its own. */
    void note(Refresh refresh) {
        Supply now = refresh.supply();
        if (now != null) {
            Supply before = Objects.requireNonNullElse(worst, now);
            worst = new Supply(
                    Math.max(before.peakMilliamps(), now.peakMilliamps()),
                    Math.max(before.meanMilliamps(), now.meanMilliamps()),
                    Math.max(before.chargeMilliampSeconds(), now.chargeMilliampSeconds()),
                    Math.max(before.meanMilliwatts(), now.meanMilliwatts()));
        }
    }

    Measurements addTo(Measurements optical) {
        Measurements all = worst == null ? optical : optical.with(worst);
        Boolean broken = chip == null ? null : chip.panelBroken();
        if (broken == null) {
            return all;
        }
        Text detail = new Text("The chip's panel-break test reports broken glass", "芯片的面板破裂检测报告玻璃破裂");
        return (broken ? all.with(new DisplayFault(DisplayFault.Kind.PANEL_BREAK, null, detail)) : all)
                .with(Check.PANEL_BREAK);
    }

    /** The chip's report as the record keeps it; empty where reads are not wired. */
    Map<String, String> chipFields() {
        Map<String, String> fields = new LinkedHashMap<>();
        if (chip != null) {
            put(fields, "chipId", "%02X".formatted(chip.chipId()));
            put(fields, "status", "%02X".formatted(chip.status()));
            put(fields, "highVoltageReady", chip.highVoltageReady());
            put(fields, "supplyLow", chip.supplyLow());
            put(fields, "temperatureCelsius", chip.temperatureCelsius());
            put(fields, "waveformVersion", chip.waveformVersion());
            put(fields, "userId", chip.userId());
            put(fields, "panelBroken", chip.panelBroken());
        }
        return fields;
    }

    private static void put(Map<String, String> fields, String name, @Nullable Object value) {
        if (value != null) {
            fields.put(name, value.toString());
        }
    }
}
