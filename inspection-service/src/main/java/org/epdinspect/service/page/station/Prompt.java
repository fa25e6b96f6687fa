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
        Purpose purpose,
        List<Summary> earlier,
        List<Choice<String>> nests,
        List<Choice<ChecklistItem>> rows) {
    /** What starting the pending serial would be. */
    enum Purpose {
        UNIT,
        /** A retest, which the operator confirms to follow a wipe. */
        WIPE,
        /** A retest that cannot pass the unit, since only QA can clear what stands against it. */
        BEYOND_RETEST,
        CHALLENGE
    }

    /**
     * {@code tone} is a style; {@code code} is a refusal's, or else {@code started} or {@code note}.
     *
     * @param otherLot an open lot whose barcode was scanned
     */
    record Message(
            String tone, String code, Text text, @Nullable String otherLot) {
        Message(String tone, String code, Text text) {
            this(tone, code, text, null);
        }
    }

    record Choice<T>(Command command, T item, boolean chosen) {}

    static Prompt only(@Nullable Message message) {
        return only(message, Pending.NONE);
    }

    static Prompt only(@Nullable Message message, Pending pending) {
        return new Prompt(message, pending, Purpose.UNIT, List.of(), List.of(), List.of());
    }

    public boolean needsNest() {
        return !nests.isEmpty() && pending.nest().isEmpty();
    }

    /** Naming a challenge part's nest says that it is seated. Without that question, Enter must say so. */
    boolean needsConfirming() {
        return !earlier.isEmpty() || !rows.isEmpty() || (purpose == Purpose.CHALLENGE && nests.isEmpty());
    }

    boolean started() {
        return message != null && message.code().equals("started");
    }

    /** With a warning after its message. */
    Prompt noting(Text note) {
        Text text = message == null ? note : Text.of("{0} {1}", "{0}{1}", message.text(), note);
        return new Prompt(
                new Message("review", started() ? "started" : "note", text), pending, purpose, earlier, nests, rows);
    }
}
