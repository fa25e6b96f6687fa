package org.epdinspect.service.revision;

import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;

/**
 * What new limits would make of a model's stored measurements. No record changes.
 *
 * @param examined how many inspections were judged again, the newest first
 * @param complete false if older ones were left out
 * @param changed how many of them would get another verdict
 * @param units the newest of those
 */
@Schema(name = "RevisionPreview")
public record Preview(
        String model,
        int revision,
        List<Edit> edits,
        int examined,
        boolean complete,
        int changed,
        List<Shift> shifts,
        List<ChangedUnit> units) {

    public record Edit(
            @Schema(examples = "limits/white.l/min") String path, Text label, double from, double to) {}

    /** How many inspections go from one verdict to another. */
    public record Shift(Verdict from, Verdict to, int count) {}

    /** {@code from} is the verdict by its own revision, before any person's decision. */
    public record ChangedUnit(
            UUID inspectionId, String lotId, String serial, Verdict from, Verdict to, List<Text> reasons) {}
}
