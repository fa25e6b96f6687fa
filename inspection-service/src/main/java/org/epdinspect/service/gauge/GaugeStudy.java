package org.epdinspect.service.gauge;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.epdinspect.reports.gauge.GaugeResult;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.service.proof.Filed;
import org.epdinspect.service.proof.Signed;
import org.epdinspect.service.proof.Trial;
import org.jspecify.annotations.Nullable;

/** A study with all its runs. No run is ever removed, and the result is fixed by the last one. */
public record GaugeStudy(
        UUID id,
        Instant startedAt,
        String startedBy,
        String station,
        boolean simulated,
        GaugeDesign design,
        List<GaugeRun> runs,
        @Nullable GaugeResult result,
        @Nullable Signed abandoned)
        implements Filed {
    @Override
    public String subject() {
        return design.model();
    }

    @Override
    public boolean isOpen() {
        return result == null && abandoned == null;
    }

    /** Absent once it is over. */
    public GaugeDesign.@Nullable Step next() {
        return isOpen() ? design.next(runs, id.getLeastSignificantBits()).orElse(null) : null;
    }

    public long readings() {
        return runs.stream().filter(run -> run.value() != null).count();
    }

    GaugeStudy with(Trial trial, Profile profile) {
        GaugeRun first = runs.stream()
                .filter(one -> one.serial().equals(trial.serial()) && one.value() != null)
                .findFirst()
                .orElse(null);
        GaugeRun run = design.quantity().read(profile, trial, first);
        List<GaugeRun> all = Stream.concat(runs.stream(), Stream.of(run)).toList();
        return new GaugeStudy(
                id,
                startedAt,
                startedBy,
                station,
                simulated,
                design,
                all,
                design.next(all, 0).isEmpty() ? design.evaluate(all) : null,
                null);
    }

    GaugeStudy abandon(Signed by) {
        return new GaugeStudy(id, startedAt, startedBy, station, simulated, design, runs, null, by);
    }
}
