package org.epdinspect.reports.lot;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epdinspect.reports.Pdfs;
import org.epdinspect.reports.statistics.LotYield;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.Unevenness;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.epdinspect.rules.sampling.Aql;
import org.epdinspect.rules.sampling.InspectionLevel;
import org.epdinspect.rules.sampling.SamplingPlan;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.sampling.Strictness;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Judge;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** Made-up lots. */
final class Samples {
    static final Profile PROFILE = Profiles.builtIn().get("OKRA0213RWS800F41");
    static final Disposition ACCEPTED =
            new Disposition(Disposition.State.ACCEPTED, "质量部 QA", "Within the plan", Pdfs.NOW);

    private final Random random = new Random(1);
    private final List<Attempt> attempts = new ArrayList<>();
    private final boolean simulated;

    Samples(boolean simulated) {
        this.simulated = simulated;
    }

    static Flaw flaw(FlawKind kind, double lengthMm, double widthMm) {
        return new Flaw(
                kind,
                Zone.A,
                10,
                20,
                lengthMm,
                widthMm,
                -30,
                List.of(Ink.WHITE),
                new Box(10 - lengthMm / 2, 20 - widthMm / 2, lengthMm, widthMm),
                null);
    }

    Samples passing(int count) {
        IntStream.range(0, count).forEach(i -> add("SN%05d".formatted(attempts.size())));
        return this;
    }

    Samples add(String serial, Flaw... flaws) {
        Measurements measured = new Measurements(
                EnumSet.of(Check.PICTURE, Check.ZONE_A, Check.ZONE_B, Check.UNIFORMITY, Check.COLOUR, Check.GHOSTING),
                List.of(flaws),
                List.of(),
                Map.of(
                        Ink.BLACK,
                        new Lab(near(11), 3, -1),
                        Ink.WHITE,
                        new Lab(near(66), -0.7, 1),
                        Ink.RED,
                        new Lab(near(29.5), near(40.5), 24)),
                Map.of(Ink.BLACK, near(3) / 5, Ink.WHITE, near(3) / 5, Ink.RED, near(3) / 4),
                PROFILE.inks().stream().collect(Collectors.toMap(ink -> ink, ink -> new Unevenness(0.4, 5, 5))),
                null,
                List.of());
        return add(serial, measured, Judge.judge(PROFILE, measured), null);
    }

    Samples error(String serial) {
        return add(
                serial,
                Measurements.NONE,
                Judgement.ERROR,
                new Fault("empty-nest", Text.verbatim("Empty."), Text.verbatim("Seat it.")));
    }

    /** A person's decision on the last attempt. */
    Samples decided(Verdict verdict, String reason) {
        Attempt last = attempts.remove(attempts.size() - 1);
        attempts.add(new Attempt(
                last.id(),
                last.serial(),
                last.at(),
                last.source(),
                last.measurements(),
                last.judgement(),
                null,
                new Attempt.Decision(
                        verdict,
                        last.judgement(),
                        verdict == Verdict.FAIL ? Severity.MA : null,
                        "QA",
                        reason,
                        Pdfs.NOW),
                List::of));
        return this;
    }

    LotReport lot(String lotId, Disposition... history) {
        return new LotReport(
                lotId,
                PROFILE,
                560,
                "OKRA",
                Pdfs.NOW,
                List.of(history),
                List.of(new ClassPlan(
                        Severity.MI,
                        InspectionLevel.II,
                        Aql.AQL_1_0,
                        new SamplingPlan(Strictness.NORMAL, 80, 2),
                        80,
                        2)),
                attempts,
                new RoomReading(31.0, 50.0, null),
                false,
                List.of(
                        new LotYield("L-1", 80, 78, 79),
                        new LotYield("L-2", 125, 100, 110),
                        new LotYield("L-3", 80, 80, 80)));
    }

    private Samples add(String serial, Measurements measured, Judgement judgement, @Nullable Fault fault) {
        attempts.add(new Attempt(
                "id-" + attempts.size(),
                serial,
                Pdfs.NOW.plusSeconds(30L * attempts.size()),
                new Attempt.Source("line-1", "1", "day shift", "cal-7", 1, "1.0", simulated),
                measured,
                judgement,
                fault,
                null,
                List::of));
        return this;
    }

    private double near(double value) {
        return value + 0.3 * random.nextGaussian();
    }
}
