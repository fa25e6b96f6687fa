package org.epdinspect.service.challenge;

import org.epdinspect.service.proof.Proofs;
import org.epdinspect.service.testing.Records;
import org.epdinspect.service.testing.Stations;

/** The challenge beans over {@link Records}. */
public final class Parts {
    final ChallengeParts parts;
    final ChallengeLog log;
    private final Records records;

    public Parts(Records records) {
        this.records = records;
        parts = new ChallengeParts(records.database, records.models, records.audit, records.clock);
        log = new ChallengeLog(records.database, parts, records.clock);
    }

    public ChallengeRuns runsOn(Stations stations) {
        return new ChallengeRuns(on(stations), parts, log, stations.station, records.clock);
    }

    Challenges on(Stations stations) {
        return new Challenges(
                parts,
                log,
                Proofs.trials(records, stations),
                records.models,
                records.database,
                records.audit,
                records.station,
                records.clock);
    }
}
