package org.epdinspect.service.lot;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.epdinspect.rules.sampling.InspectionLevel;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.sampling.Strictness;

/** A lot's standing from its units' attempts, as the database would hold it. */
public final class Recount {
    private Recount() {}

    /** The lot has one sample for all classes with Ac 0, or none if {@code sample} is 0. */
    public static Standing of(int size, int sample, Map<String, List<Attempt>> units) {
        Counts counts = Counts.ZERO;
        List<Standing.Member> members = new ArrayList<>();
        for (Map.Entry<String, List<Attempt>> unit : units.entrySet()) {
            UnitRow row = new UnitRow();
            row.follow(unit.getValue());
            counts = counts.plus(row.counts(), 1);
            members.add(new Standing.Member(
                    unit.getKey(), row.station, row.firstVerdict, row.firstDefects, row.errors, row.voided));
        }
        List<ClassPlan> plans = Stream.of(Severity.values())
                .filter(severity -> sample > 0)
                .map(severity -> new ClassPlan(severity, InspectionLevel.II, null, Strictness.NORMAL, sample, 0, 1))
                .toList();
        return Standing.of(
                new Lot(
                        "L",
                        "",
                        size,
                        "",
                        Coverage.SAMPLE,
                        plans,
                        Conditions.UNKNOWN,
                        Instant.EPOCH,
                        "",
                        Disposition.OPEN,
                        List.of(),
                        counts,
                        counts.yields(),
                        false),
                members,
                false);
    }
}
