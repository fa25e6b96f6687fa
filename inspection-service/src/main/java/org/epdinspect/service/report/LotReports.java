package org.epdinspect.service.report;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epdinspect.reports.lot.ClassPlan;
import org.epdinspect.reports.lot.Disposition;
import org.epdinspect.reports.lot.LotReport;
import org.epdinspect.reports.lot.RoomReading;
import org.epdinspect.reports.lot.Shipment;
import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.rules.profile.Carton;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.sampling.Aql;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.lot.Conditions;
import org.epdinspect.service.lot.Dispositions;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.lot.Standing;
import org.epdinspect.service.lot.Units;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.settings.StationSettings;
import org.epdinspect.service.storage.Paging;
import org.jspecify.annotations.Nullable;

/** Gathers what a lot's documents say. */
@Singleton
final class LotReports {
    private static final int LOTS_IN_TREND = 25;

    private final Lots lots;
    private final Units units;
    private final Dispositions dispositions;
    private final Models models;
    private final LotAttempts attempts;
    private final StationSettings station;

    LotReports(
            Lots lots,
            Units units,
            Dispositions dispositions,
            Models models,
            LotAttempts attempts,
            StationSettings station) {
        this.lots = lots;
        this.units = units;
        this.dispositions = dispositions;
        this.models = models;
        this.attempts = attempts;
        this.station = station;
    }

    LotReport of(String lotId) {
        Lot lot = lots.get(lotId);
        return report(lot, plans(lot), yields(lot.model(), lot.openedAt(), lot.simulated()));
    }

    /** Enough for the lot's own statistics. */
    LotReport withoutContext(Lot lot) {
        return report(lot, List.of(), List.of());
    }

    /** Failed and unmeasured units stay behind. {@code perCarton} overrides the datasheet's count. */
    Shipment shipment(String lotId, @Nullable Integer perCarton) {
        Lot lot = lots.get(lotId);
        List<Disposition> history = history(lot);
        Disposition disposition = history.isEmpty() ? Disposition.OPEN : history.get(history.size() - 1);
        if (disposition.state() != Disposition.State.ACCEPTED) {
            throw Refusal.conflict(
                    "lot-not-accepted",
                    "Lot {0} is {1}. Only an accepted lot gets a QC label.",
                    "批次 {0} 的状态为“{1}”。只有已接收的批次才能打印合格标签。",
                    lotId,
                    lot.disposition().label());
        }
        int count = Optional.ofNullable(perCarton)
                .or(() -> models.profiles().get(lot.model()).carton().map(Carton::units))
                .orElseThrow(() -> new BadInput(
                        "The datasheet of {0} gives no carton count. Say how many units go into one (perCarton).",
                        "{0} 的规格书未给出装箱数量。请指定每箱数量（perCarton）。", lot.model()));
        return new Shipment(
                lotId, lot.model(), disposition, dispositions.standing(lot).shippable(), count, lot.simulated());
    }

    /** A model's last lots, the oldest first. Simulated and real lots never share a chart. */
    List<LotYield> yields(String model, @Nullable Instant before, @Nullable Boolean simulated) {
        List<Lot> recent = lots
                .search(new Lots.Filter(null, model, null, null, null, before), Paging.first(4 * LOTS_IN_TREND))
                .items()
                .stream()
                .filter(lot -> lot.counts().inspected() > 0)
                .toList();
        boolean wanted = simulated != null ? simulated : recent.stream().allMatch(Lot::simulated);
        List<LotYield> yields = new ArrayList<>();
        recent.stream()
                .filter(lot -> lot.simulated() == wanted)
                .limit(LOTS_IN_TREND - 1)
                .forEach(lot -> yields.add(0, yieldOf(lot)));
        return yields;
    }

    static LotYield yieldOf(Lot lot) {
        return new LotYield(
                lot.lotId(),
                lot.counts().inspected(),
                lot.counts().firstPassed(),
                lot.counts().passed());
    }

    private LotReport report(Lot lot, List<ClassPlan> plans, List<LotYield> earlier) {
        var all = attempts.of(lot);
        int revision = all.stream()
                .mapToInt(attempt -> attempt.source().profileRevision())
                .max()
                .orElse(0);
        Profile profile = models.profiles()
                .find(lot.model(), revision)
                .orElseGet(() -> models.profiles().get(lot.model()));
        Conditions room = lot.conditions();
        return new LotReport(
                lot.lotId(),
                profile,
                lot.size(),
                lot.supplier(),
                lot.openedAt(),
                history(lot),
                plans,
                all,
                new RoomReading(room.temperatureC(), room.humidityPercent(), room.illuminanceLux()),
                station.checklist() == StationSettings.Checklist.REQUIRED,
                earlier,
                standings(lot),
                details(lot));
    }

    /** Read after the attempts, so that none of those is newer than its unit's standing. */
    private Map<String, LotReport.UnitVerdict> standings(Lot lot) {
        return units.reported(lot.lotId()).stream()
                .collect(Collectors.toMap(
                        Units.Reported::serial,
                        unit -> new LotReport.UnitVerdict(
                                Objects.requireNonNullElse(unit.verdict(), Verdict.ERROR),
                                Objects.toString(unit.firstId(), null))));
    }

    private static List<LotReport.Detail> details(Lot lot) {
        List<LotReport.Detail> details = new ArrayList<>();
        if (lot.workOrder() != null) {
            details.add(new LotReport.Detail(new Text("Work order", "工单号"), Text.verbatim(lot.workOrder())));
        }
        if (lot.attributes() != null) {
            lot.attributes()
                    .forEach((name, value) ->
                            details.add(new LotReport.Detail(Text.verbatim(name), Text.verbatim(value))));
        }
        if (lot.sampleRejectedAt() != null) {
            details.add(new LotReport.Detail(
                    new Text("First sample", "初次抽样"),
                    new Text("Rejected; then the plan was changed", "不接收，其后更改了检验方案")));
        }
        return details;
    }

    /** The account signs. A name that a program sent along stands beside it. */
    static String signer(String account, String name) {
        return name.equals(account) ? account : account + " (" + name + ")";
    }

    private List<ClassPlan> plans(Lot lot) {
        List<Standing.Sample> samples = dispositions.standing(lot).samples();
        return IntStream.range(0, samples.size())
                .mapToObj(i -> {
                    var plan = lot.samplingPlan().get(i);
                    return new ClassPlan(
                            plan.defectClass(),
                            plan.level(),
                            plan.aql() == null ? null : Aql.of(plan.aql()),
                            plan.toPlan(),
                            samples.get(i).inspected(),
                            samples.get(i).defective());
                })
                .toList();
    }

    private static List<Disposition> history(Lot lot) {
        return lot.history().stream()
                .map(step -> new Disposition(
                        Disposition.State.valueOf(step.disposition().name()),
                        signer(step.account(), step.name()),
                        step.reason(),
                        step.at()))
                .toList();
    }
}
