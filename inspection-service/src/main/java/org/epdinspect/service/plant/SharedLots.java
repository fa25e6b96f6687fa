package org.epdinspect.service.plant;

import jakarta.inject.Singleton;
import org.epdinspect.service.audit.Signature;
import org.epdinspect.service.inspection.Summary;
import org.epdinspect.service.lot.Counts;
import org.epdinspect.service.lot.Coverage;
import org.epdinspect.service.lot.Disposition;
import org.epdinspect.service.lot.Dispositions;
import org.epdinspect.service.lot.Lot;
import org.epdinspect.service.lot.Lots;
import org.epdinspect.service.lot.NewLot;
import org.epdinspect.service.lot.SwitchingStates;
import org.epdinspect.service.refusal.Refusal;

/** Makes one lot of what several stations know under its id. Where they differ, the plant's word stands. */
@Singleton
final class SharedLots {
    private final Lots lots;
    private final Dispositions dispositions;
    private final SwitchingStates switching;

    SharedLots(Lots lots, Dispositions dispositions, SwitchingStates switching) {
        this.lots = lots;
        this.dispositions = dispositions;
        this.switching = switching;
    }

    /** A lot that is new here gets the plant's own plan, since only the plant knows where the switching rules stand. */
    Lot adopt(Lot theirs, String station) {
        Lot ours = lots.find(theirs.lotId()).orElseGet(() -> {
            Coverage coverage =
                    switching.isStopped(theirs.model(), theirs.supplier()) ? Coverage.FULL : theirs.coverage();
            NewLot lot = new NewLot(
                    theirs.lotId(),
                    theirs.model(),
                    theirs.size(),
                    theirs.supplier(),
                    coverage,
                    theirs.conditions(),
                    theirs.workOrder(),
                    theirs.attributes());
            return lots.open(lot, theirs.openedBy() + " at " + station, theirs.openedAt());
        });
        requireModel(ours, theirs.model());
        boolean undescribed = ours.workOrder() == null && ours.attributes() == null;
        return undescribed
                        && ours.disposition() == Disposition.OPEN
                        && (theirs.workOrder() != null || theirs.attributes() != null)
                ? lots.change(
                        ours.lotId(),
                        new Lots.LotChange(null, null, null, theirs.workOrder(), theirs.attributes()),
                        station)
                : ours;
    }

    void noteConditions(Lot theirs, String station) {
        Lot ours = adopt(theirs, station);
        if (ours.disposition() == Disposition.OPEN && !ours.conditions().equals(theirs.conditions())) {
            lots.change(ours.lotId(), new Lots.LotChange(null, null, theirs.conditions()), station);
        }
    }

    /** A station decided this before it joined the plant. That stands only if it saw every result that is here. */
    void takeEarlierDecision(Change change) {
        Lot theirs = change.require(change.lot());
        if (lots.find(theirs.lotId())
                .filter(ours -> ours.counts().equals(theirs.counts()))
                .isPresent()) {
            lots.mirror(theirs, change.type(), change.origin());
        }
    }

    /** The lot of a result, if the result belongs in it. */
    Lot fitting(Summary result) {
        Lot lot = lots.find(result.lotId())
                .orElseThrow(() -> Refusal.conflict(
                        "lot-missing",
                        "The plant server has no lot {0}. Resend its opening first.",
                        "工厂服务器上没有批次 {0}。请先重发其创建消息。",
                        result.lotId()));
        Counts counts = lot.counts();
        if (counts.attempts() + counts.running() > 0 && lot.simulated() != result.simulated()) {
            throw Lots.simulatedAndReal(lot);
        }
        return requireModel(lot, result.model());
    }

    /** A disposition was made without knowing of this, so QA must make it again. */
    void reopenIfClosed(Lot lot, String reason) {
        if (lot.disposition() != Disposition.OPEN) {
            dispositions.reopen(lot.lotId(), Signature.system(reason));
        }
    }

    private static Lot requireModel(Lot lot, String model) {
        if (!lot.model().equals(model)) {
            throw Lots.otherModel(lot, model);
        }
        return lot;
    }
}
