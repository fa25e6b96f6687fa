package org.epdinspect.service.lot;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.profile.Room;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;
import org.jspecify.annotations.Nullable;

/** The room in which a lot is inspected, as far as it was recorded. */
public record Conditions(
        @Schema(examples = "23.5") @Nullable Double temperatureC,
        @Schema(examples = "52") @Nullable Double humidityPercent,
        @Schema(examples = "1350") @Nullable Double illuminanceLux) {

    public static final Conditions UNKNOWN = new Conditions(null, null, null);

    public Conditions {
        check(new Text("temperature", "温度"), temperatureC, -50, 100);
        check(new Text("humidity", "湿度"), humidityPercent, 0, 100);
        check(new Text("illuminance", "照度"), illuminanceLux, 0, 200_000);
    }

    /** The names of the components that lie outside the datasheet's range. */
    public List<String> outside(Room room) {
        List<String> names = new ArrayList<>();
        flag(names, "temperatureC", temperatureC, room.temperatureC());
        flag(names, "humidityPercent", humidityPercent, room.humidityPercent());
        flag(names, "illuminanceLux", illuminanceLux, room.illuminanceLux());
        return names;
    }

    private static void flag(List<String> names, String name, @Nullable Double value, Room.Range range) {
        if (value != null && !range.contains(value)) {
            names.add(name);
        }
    }

    private static void check(Text field, @Nullable Double value, double min, double max) {
        if (value != null) {
            Fields.within(field, value, min, max);
        }
    }
}
