package org.epdinspect.service.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.fault.Fault;
import org.epdinspect.rules.measurement.Check;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.measurement.Measurements;
import org.epdinspect.rules.measurement.PixelBlock;
import org.epdinspect.rules.measurement.Surface;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.sampling.Severity;
import org.epdinspect.rules.verdict.Finding;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.rules.verdict.Outcome;
import org.epdinspect.rules.verdict.Reading;
import org.epdinspect.rules.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** The machine's result for one unit. Embed it with {@code @JsonUnwrapped} to add fields. */
public record UnitResult(
        @Schema(examples = "SN000123") String unit,
        @Schema(examples = "OKRA0213RWS800F41") String model,
        @Schema(examples = "1") int profileRevision,
        Verdict verdict,
        boolean simulated,
        List<ResultFinding> findings,
        List<ResultFlaw> flaws,
        Map<String, Lab> optical,
        Map<String, Double> ghosting,
        List<ResultReading> readings,
        List<Check> checksNotMade,
        @Nullable ResultError error) {

    /** {@code flaws} are indexes into the result's list. */
    public record ResultFinding(
            @Schema(examples = "12.6.1/2") String clause,
            Severity severity,
            Outcome outcome,

            @Schema(examples = "5 spots over 0.25 mm in Zone A; 4 are allowed")
            String message,

            String messageZh,
            @Schema(examples = "5") @Nullable Double measured,
            @Schema(examples = "4") @Nullable Double limit,
            List<Integer> flaws) {

        public static ResultFinding of(Finding finding) {
            Double measured = finding.measured();
            return new ResultFinding(
                    finding.clause(),
                    finding.severity(),
                    finding.outcome(),
                    finding.message().en(),
                    finding.message().zh(),
                    measured == null ? null : round(measured),
                    finding.limit(),
                    finding.flaws());
        }
    }

    public record ResultFlaw(
            FlawKind kind,
            Zone zone,
            @Schema(examples = "5.21") double xMm,
            @Schema(examples = "30.4") double yMm,
            @Schema(examples = "0.35") double lengthMm,
            @Schema(examples = "0.29") double widthMm,
            @Schema(examples = "-31.5") double contrastL,
            List<Ink> seenOn,
            @Nullable PixelBlock pixels,
            Outcome outcome,
            @Schema(examples = "32.4") @Nullable Double contrastE,

            @Schema(description = "Present, and true, if it lies on the protective film") @Nullable
            Boolean onSurface,

            @Nullable Surface surface) {

        public ResultFlaw(
                FlawKind kind,
                Zone zone,
                double xMm,
                double yMm,
                double lengthMm,
                double widthMm,
                double contrastL,
                List<Ink> seenOn,
                @Nullable PixelBlock pixels,
                Outcome outcome) {
            this(kind, zone, xMm, yMm, lengthMm, widthMm, contrastL, seenOn, pixels, outcome, null, null, null);
        }

        static ResultFlaw of(Flaw flaw, Outcome outcome) {
            Double contrastE = flaw.contrastE();
            return new ResultFlaw(
                    flaw.kind(),
                    flaw.zone(),
                    round(flaw.xMm()),
                    round(flaw.yMm()),
                    round(flaw.lengthMm()),
                    round(flaw.widthMm()),
                    round(flaw.contrastL()),
                    flaw.seenOn(),
                    flaw.pixels(),
                    outcome,
                    contrastE == null ? null : round(contrastE),
                    flaw.onSurface() ? Boolean.TRUE : null,
                    flaw.surface());
        }
    }

    public record ResultReading(
            @Schema(examples = "white.l") String id,
            @Schema(examples = "65.2") double value,
            @Schema(examples = "62") @Nullable Double min,
            @Nullable Double max,
            @Nullable String clause,
            Outcome outcome) {

        static ResultReading of(Reading reading) {
            return new ResultReading(
                    reading.id(),
                    round(reading.value()),
                    reading.min(),
                    reading.max(),
                    reading.clause(),
                    reading.outcome());
        }
    }

    /** Why the verdict is ERROR. */
    public record ResultError(
            @Schema(examples = "empty-nest") String code, String cause, String cure, String causeZh, String cureZh) {
        static ResultError of(Fault fault) {
            return new ResultError(
                    fault.code(),
                    fault.cause().en(),
                    fault.cure().en(),
                    fault.cause().zh(),
                    fault.cure().zh());
        }
    }

    /** For an ERROR, give {@code Measurements.NONE}, {@code Judgement.ERROR} and the fault. */
    public static UnitResult of(
            String unit,
            String model,
            int profileRevision,
            boolean simulated,
            Measurements measured,
            Judgement judgement,
            @Nullable Fault fault) {
        return new UnitResult(
                unit,
                model,
                profileRevision,
                judgement.verdict(),
                simulated,
                judgement.findings().stream().map(ResultFinding::of).toList(),
                IntStream.range(0, judgement.flawOutcomes().size())
                        .mapToObj(i -> ResultFlaw.of(
                                measured.flaws().get(i),
                                judgement.flawOutcomes().get(i)))
                        .toList(),
                byInk(measured.optical(), lab -> new Lab(round(lab.l()), round(lab.a()), round(lab.b()))),
                byInk(measured.ghosting(), UnitResult::round),
                judgement.readings().stream().map(ResultReading::of).toList(),
                judgement.checksNotMade(),
                Optional.ofNullable(fault)
                        .or(judgement::fault)
                        .map(ResultError::of)
                        .orElse(null));
    }

    /** One line for a person at a terminal. */
    public String summary() {
        String reason = error == null
                ? String.join(
                        "; ",
                        findings.stream()
                                .map(f -> f.message() + " [" + f.clause() + ", " + f.severity() + "]")
                                .toList())
                : error.cause() + " " + error.cure();
        return String.format("%-12s %-6s %s%s", unit, verdict, simulated ? "(simulated) " : "", reason)
                .stripTrailing();
    }

    private static <T> Map<String, T> byInk(Map<Ink, T> values, UnaryOperator<T> rounding) {
        Map<String, T> named = new LinkedHashMap<>();
        values.forEach((ink, value) -> named.put(ink.id(), rounding.apply(value)));
        return named;
    }

    private static double round(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).setScale(4, RoundingMode.HALF_UP).doubleValue()
                : value;
    }
}
