package org.epdinspect.service.reliability;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.profile.ReliabilityTest;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Verdict;
import org.epdinspect.service.proof.Filed;
import org.epdinspect.service.proof.Signed;
import org.epdinspect.service.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Samples on their way through one of the datasheet's tests. */
public record ReliabilityRun(
        UUID id,
        Instant startedAt,
        String startedBy,
        String station,
        boolean simulated,
        String model,
        int profileRevision,
        ReliabilityTest test,
        List<Sample> samples,
        List<Note> notes,
        @Nullable Exposure exposure,
        @Nullable Signed closed)
        implements Filed {

    /** The conditions, as a person read them from the chamber. */
    public record Note(Instant at, String account, String text) {}

    public record Exposure(Instant from, @Nullable Instant to) {}

    @Schema(name = "ReliabilityStage")
    public enum Stage {
        BEFORE,
        READY,
        EXPOSURE,
        RECOVERY,
        AFTER,
        DONE;

        public Text label() {
            return switch (this) {
                case BEFORE -> new Text("Inspect before", "试验前检验");
                case READY -> new Text("Ready to start", "待开始");
                case EXPOSURE -> new Text("Under test", "试验中");
                case RECOVERY -> new Text("Recovering", "恢复中");
                case AFTER -> new Text("Inspect after", "试验后检验");
                case DONE -> new Text("Done", "已结束");
            };
        }
    }

    @Override
    public String subject() {
        return model;
    }

    @Override
    public boolean isOpen() {
        return closed == null && !samples.stream().allMatch(sample -> Sample.isJudged(sample.after()));
    }

    public Stage stage(Instant now) {
        if (!isOpen()) {
            return Stage.DONE;
        }
        if (exposure == null) {
            return samples.stream().allMatch(sample -> Sample.isJudged(sample.before())) ? Stage.READY : Stage.BEFORE;
        }
        Instant recovered = recoveredAt();
        return recovered == null ? Stage.EXPOSURE : now.isBefore(recovered) ? Stage.RECOVERY : Stage.AFTER;
    }

    public @Nullable Instant recoveredAt() {
        return exposure == null || exposure.to() == null ? null : exposure.to().plus(test.recovery());
    }

    /** How long the least exposed sample has been under test. Gaps in the cycling do not count. */
    public Duration exposed(Instant now) {
        if (exposure == null) {
            return Duration.ZERO;
        }
        Duration interval = test.patternInterval();
        if (interval == null) {
            return Duration.between(exposure.from(), Objects.requireNonNullElse(exposure.to(), now));
        }
        return interval.multipliedBy(samples.stream()
                .mapToLong(sample ->
                        sample.cycling() == null ? 0 : sample.cycling().refreshes())
                .min()
                .orElse(0));
    }

    /** Absent while it is open. A test that was cut short never passes. */
    public @Nullable Verdict verdict() {
        if (isOpen()) {
            return null;
        }
        if (samples.stream().anyMatch(sample -> sample.verdict() == Verdict.FAIL)) {
            return Verdict.FAIL;
        }
        return !wasCutShort() && samples.stream().allMatch(sample -> sample.verdict() == Verdict.PASS)
                ? Verdict.PASS
                : Verdict.REVIEW;
    }

    boolean wasCutShort() {
        return exposure != null
                && exposure.to() != null
                && exposed(exposure.to()).compareTo(test.duration()) < 0;
    }

    boolean isCycling() {
        return closed == null && test.patternInterval() != null && exposure != null && exposure.to() == null;
    }

    Sample sample(String serial) {
        return samples.stream()
                .filter(sample -> sample.serial().equals(serial))
                .findFirst()
                .orElseThrow(() ->
                        Refusal.conflict("not-a-sample", "{0} is not a sample of this run.", "{0} 不是本试验的样品。", serial));
    }

    ReliabilityRun with(Sample changed) {
        return with(
                samples.stream()
                        .map(sample -> sample.serial().equals(changed.serial()) ? changed : sample)
                        .toList(),
                notes,
                exposure,
                closed);
    }

    ReliabilityRun with(Note note) {
        return with(samples, Stream.concat(notes.stream(), Stream.of(note)).toList(), exposure, closed);
    }

    ReliabilityRun exposedFrom(Instant at) {
        return with(samples, notes, new Exposure(at, null), closed);
    }

    /** Changes nothing unless it is under test. */
    ReliabilityRun exposedUntil(Instant at) {
        if (exposure == null || exposure.to() != null) {
            return this;
        }
        return with(
                samples.stream()
                        .map(sample -> sample.cycling() == null
                                ? sample
                                : sample.with(sample.cycling().ended(at)))
                        .toList(),
                notes,
                new Exposure(exposure.from(), at),
                closed);
    }

    ReliabilityRun close(Signed by) {
        return with(samples, notes, exposure, by);
    }

    private ReliabilityRun with(List<Sample> all, List<Note> log, @Nullable Exposure when, @Nullable Signed by) {
        return new ReliabilityRun(
                id, startedAt, startedBy, station, simulated, model, profileRevision, test, all, log, when, by);
    }
}
