package org.epdinspect.service.testing;

import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.epdinspect.service.calibration.Calibrations;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.StartGate;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.nest.SimulatedLine;
import org.epdinspect.service.station.Intake;
import org.epdinspect.service.station.Order;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.Ids;

/** A station over {@link Records}, without Quarkus. Close it before the records. */
public final class Stations implements AutoCloseable {
    public final Fixtures fixtures;
    public final Calibrations calibrations;
    public final Station station;

    private final Records records;

    public Stations(Records records, Fixtures fixtures, StartGate... gates) {
        this.records = records;
        this.fixtures = fixtures;
        calibrations = new Calibrations(records.folder, fixtures, records.database, records.audit, records.clock);
        Intake intake = new Intake(records.lots, records.models, records.serials, records.admission, List.of(gates));
        station = new Station(fixtures, calibrations, intake, records.recorder, records.inspections);
    }

    /** Simulated nests without refresh delays. */
    public static Stations simulated(Records records, int nests, StartGate... gates) {
        SimulatedLine line = new SimulatedLine(records.models::profiles, 0, records.clock);
        return new Stations(records, Fixtures.simulated(line, nests, profile -> Duration.ZERO), gates);
    }

    /** A null nest leaves the choice to the station. */
    public UUID start(String lotId, String serial, String nest) {
        records.clock.advance(Duration.ofSeconds(1));
        Order order = new Order(Ids.at(records.clock.instant()), lotId, serial, nest, "operator", null);
        return station.start(order).summary().id();
    }

    public Inspection inspect(String lotId, String serial, String nest) {
        return station.await(start(lotId, serial, nest));
    }

    @Override
    public void close() {
        station.close();
    }
}
