package org.epdinspect.service.station;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Clock;
import java.util.UUID;
import org.epdinspect.service.calibration.Calibrations;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.inspection.Admission;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Recorder;
import org.epdinspect.service.inspection.StartGate;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.nest.Fixtures;
import org.epdinspect.service.serial.Serials;
import org.epdinspect.service.settings.RunMode;
import org.epdinspect.service.settings.Settings;

/** Builds the station for the server's mode, and ties it to the server's life. */
@Singleton
final class StationBeans {
    @Produces
    @Singleton
    Fixtures fixtures(RunMode mode, Settings settings, Models models, Clock clock) {
        return Fixtures.of(mode, settings, models::profiles, clock);
    }

    /** The gates are looked up at each start, so that a gate may itself use the station. */
    @Produces
    @Singleton
    Intake intake(Lots lots, Models models, Serials serials, Admission admission, Instance<StartGate> gates) {
        return new Intake(lots, models, serials, admission, gates);
    }

    @Produces
    @Singleton
    Station station(
            Fixtures fixtures, Calibrations calibrations, Intake intake, Recorder recorder, Inspections inspections) {
        return new Station(fixtures, calibrations, intake, recorder, inspections);
    }

    /** Claims the pins at once, which switches every module off. */
    void start(@Observes StartupEvent startUp, Station station, Events events, Inspections inspections) {
        events.afterCommit(event -> {
            if (event.type() == EventType.INSPECTION_REVIEWED) {
                station.clearSignalIfOutdated(inspections.get(UUID.fromString(event.subject())));
            }
        });
    }

    /** Early, so that what listens for results is still there. */
    void stop(@Observes @Priority(Interceptor.Priority.APPLICATION) ShutdownEvent event, Station station) {
        station.close();
    }
}
