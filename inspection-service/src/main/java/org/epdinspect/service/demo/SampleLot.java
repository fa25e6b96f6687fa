package org.epdinspect.service.demo;

import static org.epdinspect.camera.simulation.ModuleKind.BORDERLINE_SPOT;
import static org.epdinspect.camera.simulation.ModuleKind.BRIGHT_SPOT;
import static org.epdinspect.camera.simulation.ModuleKind.COUNTED_SPOTS;
import static org.epdinspect.camera.simulation.ModuleKind.DARK_SPOT;
import static org.epdinspect.camera.simulation.ModuleKind.DEAD_COLUMN;
import static org.epdinspect.camera.simulation.ModuleKind.GHOSTING;
import static org.epdinspect.camera.simulation.ModuleKind.HAIRLINE;
import static org.epdinspect.camera.simulation.ModuleKind.LONG_LINE;
import static org.epdinspect.camera.simulation.ModuleKind.ONE_SPOT_TOO_MANY;
import static org.epdinspect.camera.simulation.ModuleKind.PALE_RED;
import static org.epdinspect.camera.simulation.ModuleKind.PIXEL_CLUSTER;

import java.util.List;
import org.epdinspect.camera.simulation.ModuleKind;

/**
 * The outline of one sample lot.
 *
 * @param rendered the modules that get pictures; the others are good and get none, which keeps the start short
 */
record SampleLot(int daysAgo, String model, String supplier, int size, Story story, List<ModuleKind> rendered) {
    enum Story {
        ACCEPTED,
        /** Accepted, and its failed module passed once it was cleaned. */
        RETESTED,
        REJECTED,
        /** Dirt on one nest and a damp room. */
        HELD,
        /** Its sample is complete, and it waits for QA. */
        INSPECTED,
        UNDER_WAY
    }

    static final String MAIN_MODEL = "OKRA0213RWS800F41";

    /** The oldest first. */
    static final List<SampleLot> ALL = List.of(
            lot(33, MAIN_MODEL, "Line A", 500, Story.ACCEPTED),
            lot(30, "OKRA0266BNS800F34", "Subcontractor", 360, Story.ACCEPTED),
            lot(27, MAIN_MODEL, "Line B", 500, Story.RETESTED, DARK_SPOT),
            lot(22, MAIN_MODEL, "Line A", 560, Story.ACCEPTED, BRIGHT_SPOT),
            lot(18, MAIN_MODEL, "Line B", 500, Story.REJECTED, DARK_SPOT, DEAD_COLUMN, GHOSTING, DARK_SPOT, PALE_RED),
            lot(13, MAIN_MODEL, "Line A", 500, Story.ACCEPTED, HAIRLINE),
            lot(9, "DEPG0213BNS800F41", "Subcontractor", 280, Story.ACCEPTED),
            lot(6, MAIN_MODEL, "Line A", 500, Story.ACCEPTED, ONE_SPOT_TOO_MANY),
            lot(3, "OKRA0266BNS800F34", "Subcontractor", 360, Story.HELD, LONG_LINE),
            lot(1, MAIN_MODEL, "Line B", 500, Story.INSPECTED),
            lot(
                    0,
                    MAIN_MODEL,
                    "Line A",
                    560,
                    Story.UNDER_WAY,
                    PIXEL_CLUSTER,
                    HAIRLINE,
                    BORDERLINE_SPOT,
                    COUNTED_SPOTS));

    private static SampleLot lot(
            int daysAgo, String model, String supplier, int size, Story story, ModuleKind... rendered) {
        return new SampleLot(daysAgo, model, supplier, size, story, List.of(rendered));
    }
}
