package org.epdinspect.service.lot;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.SamplingDefaults;
import org.epdinspect.rules.sampling.Aql;
import org.epdinspect.rules.sampling.SamplingPlan;
import org.epdinspect.rules.sampling.SamplingPlans;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.sampling.Switching;
import org.epdinspect.service.audit.AuditTrail;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.storage.Database;

/** Where each model, supplier and defect class stands under the switching rules, and the plans that follow from it. */
@Singleton
public final class SwitchingStates {
    public record SwitchingState(String model, String supplier, Severity defectClass, Switching state) {}

    /** What QA may do by hand. */
    @Schema(name = "ManualSwitch")
    public enum Action {
        REDUCE,
        RESTORE_NORMAL,
        RESUME
    }

    private final Database database;
    private final Authority authority;
    private final AuditTrail audit;

    public SwitchingStates(Database database, Authority authority, AuditTrail audit) {
        this.database = database;
        this.authority = authority;
        this.audit = audit;
    }

    /** Those with at least one submitted lot. */
    public List<SwitchingState> all() {
        return database
                .read(session -> session.createSelectionQuery(
                                "from SwitchingRow order by model, supplier, defectClass", SwitchingRow.class)
                        .getResultList())
                .stream()
                .map(row -> new SwitchingState(row.model, row.supplier, row.defectClass, stateOf(row)))
                .toList();
    }

    public SwitchingState act(String model, String supplier, Severity defectClass, Action action, Signature signature) {
        authority.requireHere();
        return step(model, supplier, defectClass, signature, state -> switch (action) {
            case REDUCE -> state.reduce();
            case RESTORE_NORMAL -> state.restoreNormal();
            case RESUME -> state.resume();
        });
    }

    /** Whether lots must be inspected in full until QA accepts the corrective action. */
    public boolean isStopped(String model, String supplier) {
        return Arrays.stream(Severity.values())
                .flatMap(defectClass -> row(model, supplier, defectClass).stream())
                .anyMatch(row -> stateOf(row).stopped());
    }

    List<ClassPlan> plansFor(Profile profile, String supplier, int lotSize) {
        SamplingDefaults defaults = profile.sampling();
        return Arrays.stream(Severity.values())
                .map(defectClass -> {
                    Switching state = unlessStopped(profile.id(), supplier, defectClass);
                    Aql aql = defectClass == Severity.MA ? defaults.major() : defaults.minor();
                    boolean critical = defectClass == Severity.CR;
                    SamplingPlan plan = critical
                            ? SamplingPlans.critical(lotSize, defaults.level(), state.strictness())
                            : SamplingPlans.plan(lotSize, defaults.level(), aql, state.strictness());
                    return new ClassPlan(
                            defectClass,
                            defaults.level(),
                            critical ? null : aql.percent(),
                            plan.strictness(),
                            plan.sampleSize(),
                            plan.accept(),
                            plan.reject());
                })
                .toList();
    }

    /** A lot that was opened before sampling stopped cannot be accepted on its sample either. */
    void requireSampling(Lot lot) {
        lot.samplingPlan().forEach(plan -> unlessStopped(lot.model(), lot.supplier(), plan.defectClass()));
    }

    /** Counts a lot's first submission. A class whose sample was left unfinished says nothing either way. */
    void count(Lot lot, Standing standing) {
        Signature rule = Signature.system("Switching rules, after lot " + lot.lotId());
        for (int i = 0; i < standing.samples().size(); i++) {
            Standing.Sample sample = standing.samples().get(i);
            SamplingPlan plan = lot.samplingPlan().get(i).toPlan();
            if (sample.decision() != Standing.Decision.UNDECIDED) {
                step(
                        lot.model(),
                        lot.supplier(),
                        sample.defectClass(),
                        rule,
                        state -> state.afterLot(plan, sample.defective()));
            }
        }
    }

    private Switching unlessStopped(String model, String supplier, Severity defectClass) {
        Switching state =
                row(model, supplier, defectClass).map(SwitchingStates::stateOf).orElse(Switching.START);
        if (state.stopped()) {
            throw Refusal.conflict(
                    "sampling-stopped",
                    "Sampling of {0} from {1} is stopped, because five lots were rejected for {2} defects under tightened inspection. Inspect every unit, or have QA accept the corrective action.",
                    "来自 {1} 的 {0} 已暂停抽样检验，因为加严检验期间有五批因 {2} 类缺陷被拒收。请全检，或由质量人员确认纠正措施。",
                    model,
                    supplier,
                    defectClass);
        }
        return state;
    }

    private SwitchingState step(
            String model, String supplier, Severity defectClass, Signature signature, UnaryOperator<Switching> rule) {
        return database.write(session -> {
            Optional<SwitchingRow> stored = row(model, supplier, defectClass);
            Switching before = stored.map(SwitchingStates::stateOf).orElse(Switching.START);
            Switching after = rule.apply(before);
            SwitchingRow row = stored.orElseGet(SwitchingRow::new);
            row.stateJson = Json.write(after);
            if (stored.isPresent()) {
                session.update(row);
            } else {
                row.model = model;
                row.supplier = supplier;
                row.defectClass = defectClass;
                session.insert(row);
            }
            if (!nameOf(after).equals(nameOf(before))) {
                audit.add(
                        signature,
                        "sampling.switched",
                        model,
                        supplier + ", " + defectClass + ": " + nameOf(before) + " -> " + nameOf(after));
            }
            return new SwitchingState(model, row.supplier, defectClass, after);
        });
    }

    /** A supplier typed in another letter case is the same supplier, and keeps its history. */
    private Optional<SwitchingRow> row(String model, String supplier, Severity defectClass) {
        return database.read(session -> session.createSelectionQuery(
                        "from SwitchingRow where model = ?1 and lower(supplier) = lower(?2) and defectClass = ?3",
                        SwitchingRow.class)
                .setParameter(1, model)
                .setParameter(2, supplier)
                .setParameter(3, defectClass)
                .uniqueResultOptional());
    }

    private static Switching stateOf(SwitchingRow row) {
        return Json.read(row.stateJson, Switching.class);
    }

    private static String nameOf(Switching state) {
        return state.stopped() ? "stopped" : Json.name(state.strictness());
    }
}
