package org.epdinspect.service.proof;

import java.time.Duration;
import java.util.UUID;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.Stations;

/** What tests of work outside production share. */
public final class Proofs {
    /** It has two inks, so its cycle is the shortest. */
    public static final String MODEL = "WAVESHARE-2.13-V1";

    private Proofs() {}

    public static Trials trials(Records records, Stations stations) {
        return new Trials(stations.station, records.database, records.pictures, records.disk, records.clock);
    }

    /** A new id, a second later. */
    public static UUID nextId(Records records) {
        records.clock.advance(Duration.ofSeconds(1));
        return Ids.at(records.clock.instant());
    }
}
