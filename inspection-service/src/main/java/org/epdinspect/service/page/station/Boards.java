package org.epdinspect.service.page.station;

import jakarta.inject.Singleton;
import java.util.List;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.lot.Conditions;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.page.unit.Reason;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.station.NestStatus;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.Paging;
import org.jspecify.annotations.Nullable;

/** Gathers all that the station's screen shows. It is sent whole each time, so a browser that missed one lacks nothing. */
@Singleton
final class Boards {
    record Board(Lot lot, boolean roomRecorded, boolean roomOutside, List<Tile> tiles, List<Summary> latest) {
        public boolean complete() {
            return lot.counts().inspected() >= lot.requiredUnits();
        }
    }

    /**
     * @param inks of the model in the nest, to draw its pattern
     * @param last the nest's last result, with any decision made since
     */
    record Tile(
            NestStatus nest,
            Command stop,
            int inks,
            @Nullable Summary last,
            @Nullable Reason reason) {
        public boolean showsVerdict() {
            return nest.state() == NestStatus.State.IDLE && last != null;
        }
    }

    private static final int LATEST = 10;

    private final Station station;
    private final StationSettings settings;
    private final Lots lots;
    private final Models models;
    private final Inspections inspections;

    Boards(Station station, StationSettings settings, Lots lots, Models models, Inspections inspections) {
        this.station = station;
        this.settings = settings;
        this.lots = lots;
        this.models = models;
        this.inspections = inspections;
    }

    /** The nests are read first, so that the lot's counts hold every verdict on a tile. */
    Board of(String lotId) {
        List<NestStatus> nests = station.nests();
        Lot lot = lots.get(lotId);
        Profile profile = models.profiles().get(lot.model());
        Inspections.Filter here = new Inspections.Filter(lotId, null, null, settings.name(), null, null, null, null);
        return new Board(
                lot,
                !lot.conditions().equals(Conditions.UNKNOWN),
                !lot.conditions().outside(profile.room()).isEmpty(),
                nests.stream()
                        .map(nest -> tile(nest, nests.indexOf(nest) + 1, profile))
                        .toList(),
                inspections.search(here, Paging.first(LATEST)).items());
    }

    private Tile tile(NestStatus nest, int number, Profile ofLot) {
        Command stop = new Command(Command.Verb.STOP, number);
        Summary running = nest.unit();
        int inks = (running == null ? ofLot : models.profiles().get(running.model()))
                .inks()
                .size();
        Inspection stored = nest.last();
        if (stored == null) {
            return new Tile(nest, stop, inks, null, null);
        }
        Inspection last = inspections.get(stored.summary().id());
        Reason reason = Reason.of(
                        last, models.profiles().get(last.summary().model()).geometry())
                .orElse(null);
        return new Tile(nest, stop, inks, last.summary(), reason);
    }
}
