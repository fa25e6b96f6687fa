package org.epdinspect.service.lot;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.BadInput;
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
import org.hibernate.StatelessSession;
import org.jspecify.annotations.Nullable;

/** Opens, finds and corrects lots. */
@Singleton
public final class Lots {
    static final int MAX_SIZE = 10_000_000;

    private static final int MAX_ATTRIBUTES = 20;

    /**
     * {@code lotId} and {@code workOrder} match any part; {@code from} and {@code to} bound when the lot was opened.
     * {@code attribute} is {@code name=value}, or any part of a name or a value.
     */
    public record Filter(
            @Nullable String lotId,
            @Nullable String model,
            @Nullable String supplier,
            @Nullable Disposition disposition,
            @Nullable Instant from,
            @Nullable Instant to,
            @Nullable String workOrder,
            @Nullable String attribute) {
        public static final Filter ALL = new Filter(null, null, null, null, null, null);

        public Filter(
                @Nullable String lotId,
                @Nullable String model,
                @Nullable String supplier,
                @Nullable Disposition disposition,
                @Nullable Instant from,
                @Nullable Instant to) {
            this(lotId, model, supplier, disposition, from, to, null, null);
        }
    }

    /** What is absent stays as it is. A new size or coverage brings a new plan. Attributes are replaced whole. */
    public record LotChange(
            @Nullable Integer size,
            @Nullable Coverage coverage,
            @Nullable Conditions conditions,

            @Schema(description = "An empty text removes it") @Nullable
            String workOrder,

            @Nullable Map<String, String> attributes) {

        public LotChange(@Nullable Integer size, @Nullable Coverage coverage, @Nullable Conditions conditions) {
            this(size, coverage, conditions, null, null);
        }
    }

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
        describe(row, lot.workOrder(), lot.attributes());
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
            if (change.workOrder() != null || change.attributes() != null) {
                authority.requireHere();
                describe(row, change.workOrder(), change.attributes());
            }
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
                countFailedSample(session, row, before, by);
                plan(row);
            }
            session.update(row);
            audit.add(
                    by,
                    "lot.changed",
                    lotId,
                    Json.write(new LotChange(
                                    before.size(),
                                    before.coverage(),
                                    before.conditions(),
                                    before.workOrder(),
                                    before.attributes()))
                            + " -> " + Json.write(change));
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
                        .containing("workOrder", filter.workOrder())
                        .containing("attributesJson", asStored(filter.attribute()))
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
            row.sampleRejectedAt = lot.sampleRejectedAt();
            row.workOrder = lot.workOrder();
            row.setAttributes(lot.attributes());
            if (known) {
                session.update(row);
            } else {
                row.countsJson = Json.write(Counts.ZERO);
                session.insert(row);
            }
            events.publish(origin, type, row.lotId, row.toLot());
        });
    }

    @Internal
    public static @Nullable String workOrderOf(StatelessSession session, String lotId) {
        return LotRow.require(session, lotId).workOrder;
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

    /** A new plan does not undo a rejection: the switching rules count it now, as the lot's first submission. */
    private void countFailedSample(StatelessSession session, LotRow row, Lot before, String by) {
        Standing standing = row.standing(session, before);
        if (standing.sampleRejects() && before.sampleRejectedAt() == null) {
            if (!before.wasSubmitted()) {
                switching.count(before, standing);
            }
            row.sampleRejectedAt = clock.instant();
            audit.add(by, "lot.sample-rejected", row.lotId, Json.write(standing.samples()));
        }
    }

    /** What is absent stays as it is. */
    private static void describe(LotRow row, @Nullable String workOrder, @Nullable Map<String, String> attributes) {
        if (workOrder != null) {
            row.workOrder = workOrder.isBlank() ? null : Fields.name(new Text("work order", "工单号"), workOrder);
        }
        if (attributes != null) {
            Fields.within(new Text("number of attributes", "属性个数"), attributes.size(), 0, MAX_ATTRIBUTES);
            Map<String, String> checked = new LinkedHashMap<>();
            attributes.forEach((given, value) -> {
                String name = Fields.name(new Text("attribute's name", "属性名称"), given);
                if (name.contains("=") || checked.containsKey(name)) {
                    throw new BadInput(
                            "The attribute \"{0}\" is given twice, or has = in its name.",
                            "属性“{0}”重复，或其名称中含有 =。", name);
                }
                checked.put(name, Fields.name(Text.of("value of \"{0}\"", "属性“{0}”的值", name), value));
            });
            row.setAttributes(checked);
        }
    }

    /** A sought attribute, as it would stand in the column's JSON. */
    private static @Nullable String asStored(@Nullable String attribute) {
        if (attribute == null) {
            return null;
        }
        String[] parts = attribute.split("=", 2);
        String json = Json.write(parts.length == 2 ? Map.of(parts[0].strip(), parts[1].strip()) : attribute.strip());
        return json.substring(1, json.length() - 1);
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
