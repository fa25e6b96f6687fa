package org.epdinspect.reports.lot;

import org.epdinspect.rules.text.BadInput;

/**
 * An accepted lot on its way into cartons.
 *
 * @param units those that ship: the lot without its failed units
 * @param unitsPerCarton the profile's carton count, where it has one
 */
public record Shipment(
        String lotId, String model, Disposition disposition, int units, int unitsPerCarton, boolean simulated) {
    private static final int MAX_CARTONS = 5000;

    public Shipment {
        if (disposition.state() != Disposition.State.ACCEPTED) {
            throw new BadInput(
                    "Lot {0} is {1}. Only an accepted lot gets a QC label.",
                    "批次 {0} 的状态为“{1}”。只有已接收的批次才能打印合格标签。",
                    lotId,
                    disposition.state().label());
        }
        if (units < 1 || unitsPerCarton < 1) {
            throw new BadInput("Labels need at least 1 unit, and at least 1 to a carton.", "打印标签时，总数量和每箱数量都至少为 1。");
        }
        if ((units - 1) / unitsPerCarton >= MAX_CARTONS) {
            throw new BadInput(
                    "That makes more than {0} cartons. Check the units per carton.", "箱数超过 {0}。请核对每箱数量。", MAX_CARTONS);
        }
    }

    public int cartons() {
        return (units - 1) / unitsPerCarton + 1;
    }
}
