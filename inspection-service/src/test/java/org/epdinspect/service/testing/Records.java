package org.epdinspect.service.testing;

import java.nio.file.Path;
import java.time.Duration;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.inspection.Admission;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Pictures;
import org.epdinspect.service.inspection.Recorder;
import org.epdinspect.service.inspection.Reviews;
import org.epdinspect.service.inspection.Start;
import org.epdinspect.service.lot.Authority;
import org.epdinspect.service.lot.Dispositions;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.lot.SerialLists;
import org.epdinspect.service.lot.SwitchingStates;
import org.epdinspect.service.lot.Units;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.outbox.Outbox;
import org.epdinspect.service.serial.Serials;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DiskSpace;
import org.epdinspect.service.storage.Ids;
import org.epdinspect.service.storage.Markers;

/** The record-keeping beans over a real data folder, without Quarkus. */
public final class Records implements AutoCloseable {
    public static final Signature QA = new Signature("qa", "QA, day shift", "Checked under the microscope");

    public final TestClock clock = new TestClock();
    public final DataFolder folder;
    public final Settings settings;
    public final StationSettings station;
    public final Database database;
    public final DiskSpace disk;
    public final AuditTrail audit;
    public final Events events;
    public final Models models;
    public final Authority authority;
    public final SwitchingStates switching;
    public final Lots lots;
    public final Units units;
    public final Serials serials;
    public final SerialLists lists;
    public final Dispositions dispositions;
    public final Pictures pictures;
    public final Admission admission;
    public final Recorder recorder;
    public final Inspections inspections;
    public final Reviews reviews;
    public final Markers markers;
    public final Outbox outbox;

    public Records(Path data) {
        this(data, "station: {name: line-1}");
    }

    public Records(Path data, String yaml) {
        folder = new DataFolder(data);
        settings = Settings.parse("settings.yaml", yaml);
        station = StationSettings.from(settings);
        database = Database.open(folder, settings);
        disk = new DiskSpace(folder, settings);
        audit = new AuditTrail(database, clock);
        events = new Events(database, clock);
        models = new Models(folder, database, audit, events);
        authority = new Authority(settings);
        switching = new SwitchingStates(database, authority, audit);
        lots = new Lots(database, models, switching, authority, audit, events, clock);
        units = new Units(database);
        serials = new Serials(settings);
        lists = new SerialLists(database, serials, audit);
        dispositions = new Dispositions(database, switching, authority, audit, events, clock);
        pictures = new Pictures(folder);
        admission = new Admission(database, lots, lists, disk, station);
        recorder = new Recorder(database, admission, pictures, units, events, disk, station, clock);
        inspections = new Inspections(database);
        markers = new Markers(database);
        outbox = new Outbox(database, events, markers, audit);
        reviews = new Reviews(database, models, lots, units, audit, events, clock);
    }

    public Start start(String lotId, String serial) {
        clock.advance(Duration.ofSeconds(30));
        return new Start(
                Ids.at(clock.instant()),
                lotId,
                serial,
                models.profiles().get(lots.get(lotId).model()),
                "1",
                "operator",
                true,
                false);
    }

    public Inspection record(String lotId, String serial, Capture capture) {
        return recorder.finish(recorder.begin(start(lotId, serial)).summary().id(), capture);
    }

    @Override
    public void close() {
        outbox.stop();
        database.close();
    }
}
