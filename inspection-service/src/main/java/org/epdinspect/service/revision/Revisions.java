package org.epdinspect.service.revision;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.ProfileChange;
import org.epdinspect.rules.profile.ProfileEditor;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.event.Origin;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Ruling;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.lot.Authority;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.revision.Preview.ChangedUnit;
import org.epdinspect.service.storage.Page;
import org.epdinspect.service.storage.Paging;

/** Values are given by the paths of {@link ProfileEditor#limits}. {@code base} is the revision that the editor saw. */
@Singleton
public final class Revisions {
    /** A person waits for the preview. */
    private static final int MAX_EXAMINED = 20_000;

    private static final int MAX_LISTED = 500;
    private static final int BATCH = 250;

    private final Models models;
    private final Inspections inspections;
    private final Authority authority;

    public Revisions(Models models, Inspections inspections, Authority authority) {
        this.models = models;
        this.inspections = inspections;
        this.authority = authority;
    }

    public Preview preview(String model, int base, Map<String, Double> values) {
        Profile current = latest(model, base);
        return preview(ProfileEditor.revise(current, values), edits(current, values));
    }

    /** For a whole profile, which may be of a new model. Refuses one that would not come into force. */
    @Internal
    public Preview preview(Profile next) {
        requireNewer(next);
        return models.profiles().revisions(next.id()).isEmpty()
                ? new Preview(next.id(), next.revision(), List.of(), 0, true, 0, List.of(), List.of())
                : preview(next, List.of());
    }

    private Preview preview(Profile next, List<Preview.Edit> edits) {
        Inspections.Filter filter = new Inspections.Filter(null, null, next.id(), null, null, null, null, null);
        List<ChangedUnit> changed = new ArrayList<>();
        int examined = 0;
        String cursor = null;
        do {
            Page<Inspection> page = inspections.searchWhole(filter, Paging.of(cursor, BATCH));
            List<Inspection> measured =
                    page.items().stream().filter(Revisions::wasMeasured).toList();
            measured.forEach(inspection -> change(inspection, next).ifPresent(changed::add));
            examined += measured.size();
            cursor = page.next();
        } while (cursor != null && examined < MAX_EXAMINED);
        List<ChangedUnit> listed = List.copyOf(changed.subList(0, Math.min(changed.size(), MAX_LISTED)));
        return new Preview(
                next.id(), next.revision(), edits, examined, cursor == null, changed.size(), shifts(changed), listed);
    }

    /** The new revision judges every later inspection of the model. Stored ones keep theirs. */
    public synchronized Profile save(String model, int base, Map<String, Double> values, Signature signature) {
        authority.requireHere();
        Profile next = ProfileEditor.revise(latest(model, base), values);
        save(next, base, signature);
        return next;
    }

    /** {@code base} is 0 for a new model. */
    @Internal
    public synchronized void save(Profile next, int base, Signature signature) {
        authority.requireHere();
        if (base != 0 || !models.profiles().revisions(next.id()).isEmpty()) {
            latest(next.id(), base);
        }
        requireNewer(next);
        models.add(
                next, signature, changes(next).stream().map(ProfileChange::line).collect(joining("\n")), Origin.HERE);
    }

    /** From the revision in force; none for a new model. */
    @Internal
    public List<ProfileChange> changes(Profile next) {
        Profiles known = models.profiles();
        return known.revisions(next.id()).isEmpty() ? List.of() : ProfileChange.between(known.get(next.id()), next);
    }

    private void requireNewer(Profile next) {
        Profiles known = models.profiles();
        if (known.revisions(next.id()).isEmpty()) {
            return;
        }
        Profile inForce = known.get(next.id());
        if (changes(next).isEmpty() && next.builtInRevision() <= inForce.builtInRevision()) {
            throw nothingChanged();
        }
        if (known.revisions(next.id()).contains(next)
                || !known.with(next).get(next.id()).equals(next)) {
            throw new BadInput(
                    "{0} is at revision {1}. Give this profile a higher one.",
                    "{0} 当前为第 {1} 版。请为此型号配置指定更高的版本号。", next.id(), inForce.revision());
        }
    }

    private static BadInput nothingChanged() {
        return new BadInput("No limit was changed.", "没有修改任何限值。");
    }

    /** The revision in force, or a refusal if it is no longer the one that the editor saw. */
    @Internal
    public Profile latest(String model, int base) {
        Profile latest = models.profiles().get(model);
        if (latest.revision() != base) {
            throw Refusal.conflict(
                    "revision-outdated",
                    "{0} is at revision {1}, not {2}. Look at its limits again before changing them.",
                    "{0} 当前为第 {1} 版，而不是第 {2} 版。请重新查看限值后再修改。",
                    latest.id(),
                    latest.revision(),
                    base);
        }
        return latest;
    }

    private static List<Preview.Edit> edits(Profile current, Map<String, Double> values) {
        List<Preview.Edit> edits = ProfileEditor.limits(current).stream()
                .map(limit -> new Preview.Edit(
                        limit.path(), limit.label(), limit.value(), values.getOrDefault(limit.path(), limit.value())))
                .filter(edit -> edit.from() != edit.to())
                .toList();
        if (edits.isEmpty()) {
            throw nothingChanged();
        }
        return edits;
    }

    private static boolean wasMeasured(Inspection inspection) {
        return !inspection.isRunning() && inspection.summary().verdict() != Verdict.ERROR;
    }

    private static Optional<ChangedUnit> change(Inspection inspection, Profile next) {
        Summary summary = inspection.summary();
        Ruling ruling = inspection.ruling();
        Verdict before = ruling.judgement().verdict();
        Judgement after = Judge.judge(next, ruling.measurements());
        // A unit that would pass is explained by what it no longer fails for.
        List<Finding> reasons = (after.verdict() == Verdict.PASS ? ruling.judgement() : after).findings();
        return after.verdict() == before
                ? Optional.empty()
                : Optional.of(new ChangedUnit(
                        summary.id(),
                        summary.lotId(),
                        summary.serial(),
                        before,
                        after.verdict(),
                        reasons.stream().map(Finding::message).toList()));
    }

    private static List<Preview.Shift> shifts(List<ChangedUnit> changed) {
        return changed.stream()
                .collect(groupingBy(unit -> Map.entry(unit.from(), unit.to()), LinkedHashMap::new, counting()))
                .entrySet()
                .stream()
                .map(shift -> new Preview.Shift(
                        shift.getKey().getKey(),
                        shift.getKey().getValue(),
                        shift.getValue().intValue()))
                .toList();
    }
}
