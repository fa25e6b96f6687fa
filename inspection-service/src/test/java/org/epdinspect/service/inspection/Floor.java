package org.epdinspect.service.inspection;

import java.time.Duration;
import java.util.UUID;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.Standing;

/** One station, or two and their plant server, as {@link Sequence} works them. Each call is about the lot last opened. */
interface Floor {
    int PLANT = 2;

    int stations();

    /** Where lots are decided. */
    default int authority() {
        return stations() == 1 ? 0 : PLANT;
    }

    /** Gives the sample's size, or 0 for full coverage. */
    int open(int size, Coverage coverage);

    /** Null if it is refused. A null capture is a cycle that the station does not live to finish. */
    UUID scan(int station, String serial, Capture capture);

    /** A null verdict takes back, and ERROR voids. False if it is refused. */
    boolean review(int server, UUID attempt, Verdict verdict);

    void stepClock(int server, Duration step);

    /** The station sends what it has, and asks for news. */
    void exchange(int station);

    /** The unit's verdict, on which all of that server's outlets must agree. */
    Verdict verdict(int server, String serial);

    Standing standing();

    /** Backs the first station up during a cycle on that serial, and gives the id of the cycle. Null if it makes none. */
    default UUID backUp(String serial) {
        return null;
    }

    default void restore() {}
}
