package org.epdinspect.service.lot;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.event.EventType;
import org.epdinspect.service.event.Events;
import org.epdinspect.service.event.Origin;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.storage.Search;
import org.jspecify.annotations.Nullable;

/** Opens, finds and corrects lots. */
@Singleton
public final class Lots {
    static final int MAX_SIZE = 10_000_000;

    /** {@code lotId} matches any part of the id; {@code from} and {@code to} bound when the lot was opened. */
    public record Filter(
            @Nullable String lotId,
            @Nullable String model,
            @Nullable String supplier,
            @Nullable Disposition disposition,
            @Nullable Instant from,
            @Nullable Instant to) {
        public static final Filter ALL = new Filter(null, null, null, null, null, null);
    }

    /** What is absent stays as it is. A new size or coverage brings a new plan. */
    public record LotChange(
            @Nullable Integer size,
            @Nullable Coverage coverage,
            @Nullable Conditions conditions) {}

    private final Database database;
    private final Models models;
    private final SwitchingStates switching;
    private final Authority authority;
    private final AuditTrail audit;
    private final Events events;
    private final Clock clock;

    public Lots(
            Database database,
            Models models,
            SwitchingStates switching,
            Authority authority,
            AuditTrail audit,
            Events events,
            Clock clock) {
        this.database = database;
        this.models = models;
        this.switching = switching;
        this.authority = authority;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    public Lot open(NewLot lot, String by) {
        return open(lot, by, clock.instant());
    }

    /** For a lot that was opened earlier, elsewhere. */
    public Lot open(NewLot lot, String by, Instant at) {
        Profile profile = models.profiles().get(lot.model());
        LotRow row = new LotRow();
        row.lotId = Fields.name(new Text("lot id", "批次号"), lot.lotId());
        row.model = profile.id();
        row.lotSize = checkSize(lot.size());
        row.supplier = lot.supplier() == null || lot.supplier().isBlank()
                ? profile.maker()
                : Fields.name(new Text("supplier", "供应商"), lot.supplier());
        row.coverage = Objects.requireNonNullElse(lot.coverage(), Coverage.SAMPLE);
        row.disposition = Disposition.OPEN;
        row.openedAt = at;
        row.openedBy = by;
        row.conditionsJson = Json.write(Objects.requireNonNullElse(lot.conditions(), Conditions.UNKNOWN));
        row.historyJson = "[]";
        row.countsJson = Json.write(Counts.ZERO);
        return database.write(session -> {
            if (LotRow.exists(session, row.lotId)) {
                throw Refusal.conflict("lot-exists", "Lot {0} exists already.", "批次 {0} 已存在。", row.lotId);
            }
            plan(row);
            session.insert(row);
            return announce(EventType.LOT_OPENED, row);
        });
    }

    public Lot change(String lotId, LotChange change, String by) {
        return database.write(session -> {
            LotRow row = LotRow.require(session, lotId).requireOpen();
            Lot before = row.toLot();
            row.lotSize = change.size() == null ? row.lotSize : checkSize(change.size());
            row.coverage = Objects.requireNonNullElse(change.coverage(), row.coverage);
            row.conditionsJson = Json.write(Objects.requireNonNullElse(change.conditions(), before.conditions()));
            if (row.lotSize != before.size() || row.coverage != before.coverage()) {
                authority.requireHere();
                if (row.lotSize < before.counts().inspected()) {
                    throw Refusal.conflict(
                            "lot-too-small",
                            "Lot {0} has {1} inspected units already.",
                            "批次 {0} 已检验 {1} 件。",
                            lotId,
                            before.counts().inspected());
                }
                plan(row);
            }
            session.update(row);
            audit.add(
                    by,
                    "lot.changed",
                    lotId,
                    Json.write(new LotChange(before.size(), before.coverage(), before.conditions())) + " -> "
                            + Json.write(change));
            return announce(EventType.LOT_CHANGED, row);
        });
    }

    public Lot get(String lotId) {
        return database.read(session -> LotRow.require(session, lotId)).toLot();
    }

    /** For work that a closed lot must not take. Inside a write, the lot stays open until its end. */
    public Lot getOpen(String lotId) {
        return database.read(session -> LotRow.require(session, lotId))
                .requireOpen()
                .toLot();
    }

    public Optional<Lot> find(String lotId) {
        return database.read(session -> LotRow.exists(session, lotId)) ? Optional.of(get(lotId)) : Optional.empty();
    }

    /** The newest first. */
    public Page<Lot> search(Filter filter, Paging paging) {
        String model = filter.model() == null || filter.model().isBlank()
                ? null
                : models.profiles().get(filter.model()).id();
        return database.read(session -> new Search<>(LotRow.class, row -> row.seq)
                        .containing("lotId", filter.lotId())
                        .where("model = ?", model)
                        .where("supplier = ?", filter.supplier())
                        .where("disposition = ?", filter.disposition())
                        .where("openedAt >= ?", filter.from())
                        .where("openedAt < ?", filter.to())
                        .newestFirst(session, paging))
                .map(LotRow::toLot);
    }

    /** Takes over the plant server's word on a lot, but for the counts, which are of this station's own units. */
    public void mirror(Lot lot, EventType type, Origin origin) {
        database.change(session -> {
            boolean known = LotRow.exists(session, lot.lotId());
            LotRow row = known ? LotRow.require(session, lot.lotId()) : new LotRow();
            if (known && !row.model.equals(lot.model())) {
                throw otherModel(row.toLot(), lot.model());
            }
            if (known && row.toLot().history().size() > lot.history().size()) {
                // It was decided here before this station joined the plant, which has yet to hear of that.
                return;
            }
            row.lotId = lot.lotId();
            row.model = lot.model();
            row.lotSize = lot.size();
            row.supplier = lot.supplier();
            row.coverage = lot.coverage();
            row.disposition = lot.disposition();
            row.openedAt = lot.openedAt();
            row.openedBy = lot.openedBy();
            row.planJson = Json.write(lot.samplingPlan());
            row.conditionsJson = known && lot.conditions().equals(Conditions.UNKNOWN)
                    ? row.conditionsJson
                    : Json.write(lot.conditions());
            row.historyJson = Json.write(lot.history());
            if (known) {
                session.update(row);
            } else {
                row.countsJson = Json.write(Counts.ZERO);
                session.insert(row);
            }
            events.publish(origin, type, row.lotId, row.toLot());
        });
    }

    public static Refusal otherModel(Lot lot, String model) {
        return Refusal.conflict(
                "other-model",
                "Lot {0} is of model {1}, not {2}.",
                "批次 {0} 的型号是 {1}，而不是 {2}。",
                lot.lotId(),
                lot.model(),
                model);
    }

    public static Refusal simulatedAndReal(Lot lot) {
        return Refusal.conflict(
                "simulated-and-real",
                "Lot {0} cannot hold both simulated and real results. Open another lot.",
                "批次 {0} 不能同时包含模拟结果和真实结果。请新建批次。",
                lot.lotId());
    }

    private void plan(LotRow row) {
        Profile profile = models.profiles().get(row.model);
        row.planJson = Json.write(
                row.coverage == Coverage.FULL ? List.of() : switching.plansFor(profile, row.supplier, row.lotSize));
    }

    private Lot announce(EventType type, LotRow row) {
        Lot lot = row.toLot();
        events.publish(Origin.HERE, type, lot.lotId(), lot);
        return lot;
    }

    private static int checkSize(int size) {
        Fields.within(new Text("lot size", "批量"), size, 1, MAX_SIZE);
        return size;
    }
}
