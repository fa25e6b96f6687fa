package org.epdinspect.service.station;

import java.util.List;
import java.util.Objects;
import java.util.stream.StreamSupport;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.profile.ChecklistItem;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.service.inspection.Admission;
import org.epdinspect.service.inspection.Start;
import org.epdinspect.service.inspection.StartGate;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.model.Models;
import org.epdinspect.service.serial.Serials;

/** All that is asked of a production start before its module may be powered. */
public final class Intake {
    private final Lots lots;
    private final Models models;
    private final Serials serials;
    private final Admission admission;
    private final Iterable<StartGate> gates;

    public Intake(Lots lots, Models models, Serials serials, Admission admission, Iterable<StartGate> gates) {
        this.lots = lots;
        this.models = models;
        this.serials = serials;
        this.admission = admission;
        this.gates = gates;
    }

    /** The latest revision of the lot's model. */
    Profile profileOf(Order order) {
        return models.profiles().get(lots.getOpen(order.lotId()).model());
    }

    String serialOf(Order order) {
        return serials.check(order.serial());
    }

    static void checkChecklist(Order order, Profile profile) {
        List<String> known = profile.checklist().stream().map(ChecklistItem::id).toList();
        for (String id : Objects.requireNonNullElse(order.failedChecklistItems(), List.<String>of())) {
            if (!known.contains(id)) {
                throw new BadInput(
                        "\"{0}\" is not a row of this model's checklist. The rows are: {1}.",
                        "“{0}”不是该型号检查表中的项目。可用的项目：{1}。", id, String.join(", ", known));
            }
        }
    }

    void admit(Start start) {
        admission.check(start);
        gates.forEach(gate -> gate.check(start));
    }

    /** Throws a {@code Refusal} if uploaded pictures may not be recorded. */
    @Internal
    public void admitUpload(Start start) {
        admission.check(start);
        gates.forEach(gate -> gate.checkUpload(start));
    }

    boolean isClosed(String nest, Profile profile, boolean simulated) {
        return StreamSupport.stream(gates.spliterator(), false)
                .anyMatch(gate -> gate.closes(nest, profile.id(), simulated));
    }
}
