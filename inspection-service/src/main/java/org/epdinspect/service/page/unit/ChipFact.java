package org.epdinspect.service.page.unit;

import java.util.List;
import java.util.Map;
import org.epdinspect.rules.text.Text;

/** One thing that the chip said of itself, in words. */
record ChipFact(Text label, Text value) {
    private static final Map<String, Text> LABELS = Map.of(
            "chipId", new Text("Chip id", "芯片 ID"),
            "status", new Text("Status bits", "状态位"),
            "highVoltageReady", new Text("High voltage ready", "高压就绪"),
            "supplyLow", new Text("Supply low", "电源电压过低"),
            "temperatureCelsius", new Text("Chip temperature (°C)", "芯片温度（°C）"),
            "waveformVersion", new Text("Waveform version", "波形版本"),
            "userId", new Text("User id", "用户 ID"),
            "panelBroken", new Text("Panel broken", "面板破裂"));
    private static final Map<String, Text> VALUES = Map.of("true", new Text("Yes", "是"), "false", new Text("No", "否"));

    static List<ChipFact> of(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> new ChipFact(inWords(LABELS, field.getKey()), inWords(VALUES, field.getValue())))
                .toList();
    }

    private static Text inWords(Map<String, Text> words, String stored) {
        return words.getOrDefault(stored, Text.verbatim(stored));
    }
}
