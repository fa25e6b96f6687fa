package org.epdinspect.service.page;

import static org.epdinspect.service.access.Permission.INSPECT;

import jakarta.inject.Singleton;
import java.util.List;
import org.epdinspect.rules.text.Text;

/** The entries of the top bar and its menus. */
@Singleton
final class Navigation {
    enum Place {
        BAR,
        PROOF,
        SYSTEM
    }

    record Entry(Place place, String path, Text label, String permission) {
        Entry(Place place, String path, String en, String zh, String permission) {
            this(place, path, new Text(en, zh), permission);
        }
    }

    List<Entry> entries() {
        return List.of(new Entry(Place.BAR, "/lots", "Lots", "批次", INSPECT));
    }
}
