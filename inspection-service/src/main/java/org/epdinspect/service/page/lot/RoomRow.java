package org.epdinspect.service.page.lot;

import java.util.List;
import org.epdinspect.rules.profile.Room;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.lot.Conditions;
import org.jspecify.annotations.Nullable;

/** One of the room's conditions beside the datasheet's range. {@code field} is its name in {@link Conditions}. */
record RoomRow(
        String field, Text label, String unit, @Nullable Double value, Room.Range range, boolean outside) {
    static final Text TEMPERATURE = new Text("temperature", "温度");
    static final Text HUMIDITY = new Text("humidity", "湿度");
    static final Text ILLUMINANCE = new Text("illuminance", "照度");

    static List<RoomRow> of(Conditions conditions, Room room) {
        List<String> outside = conditions.outside(room);
        return List.of(
                row("temperatureC", TEMPERATURE, "°C", conditions.temperatureC(), room.temperatureC(), outside),
                row("humidityPercent", HUMIDITY, "%", conditions.humidityPercent(), room.humidityPercent(), outside),
                row("illuminanceLux", ILLUMINANCE, "lx", conditions.illuminanceLux(), room.illuminanceLux(), outside));
    }

    private static RoomRow row(
            String field, Text label, String unit, @Nullable Double value, Room.Range range, List<String> outside) {
        return new RoomRow(field, label, unit, value, range, outside.contains(field));
    }
}
