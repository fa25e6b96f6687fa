package org.epdinspect.service.demo;

import static org.epdinspect.camera.simulation.ModuleKind.BORDERLINE_SPOT;
import static org.epdinspect.camera.simulation.ModuleKind.BRIGHT_SPOT;
import static org.epdinspect.camera.simulation.ModuleKind.CLOUD;
import static org.epdinspect.camera.simulation.ModuleKind.COUNTED_SPOTS;
import static org.epdinspect.camera.simulation.ModuleKind.DARK_SPOT;
import static org.epdinspect.camera.simulation.ModuleKind.DEAD_COLUMN;
import static org.epdinspect.camera.simulation.ModuleKind.GHOSTING;
import static org.epdinspect.camera.simulation.ModuleKind.HAIRLINE;
import static org.epdinspect.camera.simulation.ModuleKind.LONG_LINE;
import static org.epdinspect.camera.simulation.ModuleKind.ONE_SPOT_TOO_MANY;
import static org.epdinspect.camera.simulation.ModuleKind.PALE_RED;
import static org.epdinspect.camera.simulation.ModuleKind.PIXEL_CLUSTER;
import static org.epdinspect.camera.simulation.ModuleKind.TOUCHING_SPOTS;
import static org.epdinspect.camera.simulation.ModuleKind.ZONE_B_LONG_LINE;
import static org.epdinspect.camera.simulation.ModuleKind.ZONE_B_SHORT_LINE;

import java.util.List;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.Coverage;

/**
 * The outline of one sample lot.
 *
 * @param rendered the modules that get pictures; the others are good and get none, which keeps the start short
 */
record SampleLot(int daysAgo, String model, String supplier, int size, Story story, List<Rendered> rendered) {
    enum Story {
        ACCEPTED,
        /** Accepted, and its failed module passed once it was cleaned. */
        RETESTED,
        REJECTED,
        /** Dirt on one nest and a damp room. */
        HELD,
        /** Its sample is complete, and it waits for QA. */
        INSPECTED,
        /** Every unit is inspected, and some wait for review. */
        SORTED,
        /** The same, and dirt on one nest fails many of that nest's units: the fall in yield. */
        FALLEN,
        UNDER_WAY;

        Coverage coverage() {
            return this == SORTED || this == FALLEN ? Coverage.FULL : Coverage.SAMPLE;
        }
    }

    /** A module of this kind that the profile gives this verdict. */
    record Rendered(ModuleKind kind, Verdict verdict) {}

    static final String MAIN_MODEL = "OKRA0213RWS800F41";

    /** The oldest first. */
    static final List<SampleLot> ALL = List.of(
            lot(33, MAIN_MODEL, "Line A", 500, Story.ACCEPTED),
            lot(30, "OKRA0266BNS800F34", "Subcontractor", 360, Story.ACCEPTED),
            lot(27, MAIN_MODEL, "Line B", 500, Story.RETESTED, fails(DARK_SPOT)),
            lot(22, MAIN_MODEL, "Line A", 560, Story.ACCEPTED, fails(BRIGHT_SPOT)),
            lot(
                    18,
                    MAIN_MODEL,
                    "Line B",
                    500,
                    Story.REJECTED,
                    fails(DARK_SPOT),
                    fails(DEAD_COLUMN),
                    fails(GHOSTING),
                    fails(CLOUD),
                    fails(PALE_RED)),
            lot(13, MAIN_MODEL, "Line A", 500, Story.ACCEPTED, inDoubt(HAIRLINE)),
            lot(9, "DEPG0213BNS800F41", "Subcontractor", 280, Story.ACCEPTED),
            lot(7, MAIN_MODEL, "Line A", 500, Story.ACCEPTED, fails(ONE_SPOT_TOO_MANY)),
            lot(6, "OKRA0266BNS800F34", "Subcontractor", 360, Story.HELD, fails(LONG_LINE)),
            lot(
                    5,
                    MAIN_MODEL,
                    "Line B",
                    100,
                    Story.SORTED,
                    inDoubt(BORDERLINE_SPOT),
                    inDoubt(HAIRLINE),
                    inDoubt(ZONE_B_SHORT_LINE)),
            lot(4, MAIN_MODEL, "Line A", 100, Story.SORTED, inDoubt(BORDERLINE_SPOT), inDoubt(TOUCHING_SPOTS)),
            lot(
                    3,
                    MAIN_MODEL,
                    "Line B",
                    100,
                    Story.SORTED,
                    inDoubt(PIXEL_CLUSTER),
                    inDoubt(BORDERLINE_SPOT),
                    inDoubt(ZONE_B_LONG_LINE)),
            lot(2, MAIN_MODEL, "Line B", 500, Story.INSPECTED),
            lot(1, MAIN_MODEL, "Line A", 120, Story.FALLEN, fails(DARK_SPOT)),
            lot(
                    0,
                    MAIN_MODEL,
                    "Line A",
                    560,
                    Story.UNDER_WAY,
                    inDoubt(HAIRLINE),
                    inDoubt(BORDERLINE_SPOT),
                    new Rendered(COUNTED_SPOTS, Verdict.PASS)));

    private static Rendered fails(ModuleKind kind) {
        return new Rendered(kind, Verdict.FAIL);
    }

    private static Rendered inDoubt(ModuleKind kind) {
        return new Rendered(kind, Verdict.REVIEW);
    }

    private static SampleLot lot(
            int daysAgo, String model, String supplier, int size, Story story, Rendered... rendered) {
        return new SampleLot(daysAgo, model, supplier, size, story, List.of(rendered));
    }
}
