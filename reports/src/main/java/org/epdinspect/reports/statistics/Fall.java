package org.epdinspect.reports.statistics;

import java.util.List;
import org.epdinspect.rules.Internal;

/**
 * A stretch of time in which first-pass yield was lower than before it, by more than chance explains.
 *
 * @param firstSlot with {@code lastSlot}, its days or shifts, both included
 * @param suspects what accounts for most of it; empty if nothing does
 */
@Internal
public record Fall(int firstSlot, int lastSlot, Loss before, Loss during, List<Suspect> suspects) {
    /**
     * @param levels one, or the several new values of one factor
     * @param isNew it was hardly there before the fall
     * @param own its units during the fall; for a clause, all units, and those lost under it
     * @param others the other units during the fall; for a clause, the same figures before the fall
     * @param share of the units that were lost beyond the earlier rate, up to 1
     */
    public record Suspect(List<Level> levels, boolean isNew, Loss own, Loss others, double share) {
        public Level.Factor factor() {
            return levels.get(0).factor();
        }
    }

    public boolean covers(int slot) {
        return slot >= firstSlot && slot <= lastSlot;
    }
}
