package org.epdinspect.service.station;

import java.util.stream.Stream;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.measurement.DisplayFault;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.cycle.CaptureCopies;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Inspections;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.storage.Paging;

/**
 * A loose cable and a dead chip look alike on the wires, so a serial gets one ERROR and a reseat. Its second in a
 * row is a FAIL, but only on a nest that has passed another module since another last failed to answer there. So
 * a nest whose connector breaks fails one module at most.
 */
final class ReseatRule {
    private static final Paging LOOK_BACK = Paging.first(50);

    private final Inspections inspections;

    ReseatRule(Inspections inspections) {
        this.inspections = inspections;
    }

    Capture apply(Summary unit, Profile profile, Capture capture) {
        Fault fault = capture.fault();
        if (fault == null || !PanelFaults.isContact(fault.code()) || !failedContactLastTime(unit)) {
            return capture;
        }
        if (!nestPassesOthers(unit)) {
            return CaptureCopies.asError(capture, doubtTheNest(fault));
        }
        DisplayFault.Kind kind = fault.code().equals(PanelFaults.SHORT_CIRCUIT)
                ? DisplayFault.Kind.SHORT_CIRCUIT
                : DisplayFault.Kind.NO_RESPONSE;
        Text detail = Text.of(
                "Again after a reseat, on a nest that passes other modules: {0}",
                "重新插接后再次出现，且该工位检测其他模组正常：{0}", fault.cause());
        Measurements measured = Measurements.NONE.with(new DisplayFault(kind, null, detail));
        return CaptureCopies.concluded(capture, measured, Judge.judge(profile, measured), null);
    }

    /** An attempt that a fault of the station cut short says nothing either way. */
    private boolean failedContactLastTime(Summary unit) {
        Inspections.Filter sameModule =
                new Inspections.Filter(null, unit.serial(), unit.model(), null, null, null, null, null);
        return finished(sameModule, unit)
                .filter(earlier -> failedContact(earlier) || earlier.summary().verdict() != Verdict.ERROR)
                .findFirst()
                .filter(ReseatRule::failedContact)
                .isPresent();
    }

    private boolean nestPassesOthers(Summary unit) {
        Inspections.Filter sameNest =
                new Inspections.Filter(null, null, null, unit.station(), unit.nest(), null, null, null);
        return finished(sameNest, unit)
                .filter(other -> !other.summary().serial().equals(unit.serial()))
                .filter(other -> failedContact(other) || other.summary().verdict() == Verdict.PASS)
                .findFirst()
                .filter(other -> !failedContact(other))
                .isPresent();
    }

    /** The newest first. */
    private Stream<Inspection> finished(Inspections.Filter filter, Summary unit) {
        return inspections.searchWhole(filter, LOOK_BACK).items().stream()
                .filter(other -> !other.isRunning() && other.summary().simulated() == unit.simulated());
    }

    private static boolean failedContact(Inspection inspection) {
        String code = inspection.summary().errorCode();
        return code != null
                ? PanelFaults.isContact(code)
                : inspection.evidence().measurements().displayFaults().stream()
                        .anyMatch(fault -> fault.kind() == DisplayFault.Kind.NO_RESPONSE
                                || fault.kind() == DisplayFault.Kind.SHORT_CIRCUIT);
    }

    private static Fault doubtTheNest(Fault fault) {
        return new Fault(
                fault.code(),
                fault.cause(),
                new Text(
                        "The nest may be at fault. Inspect a good module on it and then this one again, or use another nest.",
                        "可能是工位故障。请先在该工位检测一件良品，再重测此模组，或改用其他工位。"));
    }
}
