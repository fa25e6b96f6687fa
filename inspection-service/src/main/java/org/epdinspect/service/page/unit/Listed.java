package org.epdinspect.service.page.unit;

import java.util.List;
import java.util.Optional;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.service.inspection.Inspection;
import org.epdinspect.service.inspection.Summary;
import org.jspecify.annotations.Nullable;

/** An attempt in a list, a gallery or the review queue. */
record Listed(Summary unit, @Nullable Reason reason, Reason.@Nullable Closeup closeup) {
    /** Its picture shows the largest flaw in {@code area}, or else what it did not pass for, or else its largest flaw. */
    static Listed of(Inspection inspection, Profiles profiles, Optional<Box> area) {
        Summary unit = inspection.summary();
        if (inspection.isRunning()) {
            return new Listed(unit, null, null);
        }
        Geometry geometry = profiles.get(unit.model(), unit.profileRevision()).geometry();
        Reason reason = Reason.of(inspection, geometry).orElse(null);
        if (area.isEmpty() && reason != null && reason.closeup() != null) {
            return new Listed(unit, reason, reason.closeup());
        }
        List<FlawRow> flaws = FlawRow.of(inspection).stream()
                .filter(row -> !row.flaw().onSurface()
                        && area.map(box -> box.contains(
                                        row.flaw().xMm(), row.flaw().yMm()))
                                .orElse(true))
                .toList();
        return new Listed(unit, reason, flaws.isEmpty() ? null : Reason.closeup(inspection, flaws, geometry));
    }
}
