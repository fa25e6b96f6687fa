package org.epdinspect.service.page.station;

import java.util.List;
import org.epdinspect.rules.profile.ChecklistItem;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.inspection.Summary;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one scan: a message, and what is still to be asked before the pending unit starts.
 *
 * @param earlier the serial's earlier attempts, in any lot
 * @param nests to choose from; empty where the station chooses
 */
record Prompt(
        @Nullable Message message,
        Pending pending,
        List<Summary> earlier,
        List<Choice<String>> nests,
        List<Choice<ChecklistItem>> rows) {
    /** {@code tone} is a style; {@code code} is a refusal's, or else {@code started} or {@code note}. */
    record Message(String tone, String code, Text text) {}

    record Choice<T>(Command command, T item, boolean chosen) {}

    static Prompt only(@Nullable Message message) {
        return new Prompt(message, Pending.NONE, List.of(), List.of(), List.of());
    }

    public boolean needsNest() {
        return !nests.isEmpty() && pending.nest().isEmpty();
    }

    boolean needsConfirming() {
        return !earlier.isEmpty() || !rows.isEmpty();
    }
}
