package org.epdinspect.service.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.epdinspect.rules.text.Language;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;

/**
 * The {@code station} section.
 *
 * @param name goes on every result; it must be unique in a plant
 * @param language of pages and reports, unless the reader chooses
 */
public record StationSettings(String name, Language language, Checklist checklist) {
    /** Who looks at the appearance rows that a camera cannot judge. */
    public enum Checklist {
        REQUIRED,
        ELSEWHERE
    }

    public StationSettings {
        name = Fields.name(new Text("station name", "工站名称"), name);
    }

    public static StationSettings from(Settings settings) {
        return settings.section(
                "station", StationSettings.class, new StationSettings(hostName(), Language.EN, Checklist.ELSEWHERE));
    }

    /** Read from the file, because asking the network stack can block on a line without DNS. */
    private static String hostName() {
        try {
            String name = Files.readString(Path.of("/etc/hostname")).strip();
            return name.isEmpty() || name.length() > Fields.NAME_LENGTH ? "station" : name;
        } catch (IOException e) {
            return "station";
        }
    }
}
