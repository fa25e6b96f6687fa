package org.epdinspect.service.gauge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.epdinspect.reports.gauge.GaugeResult;
import org.epdinspect.reports.gauge.GaugeRr;
import org.epdinspect.reports.gauge.TypeOne;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.proof.SerialsGiven;
import org.epdinspect.service.refusal.Fields;
import org.jspecify.annotations.Nullable;

/** What a study measures, and how often. One part with a reference value makes a type 1 study; several make an R&amp;R. */
public record GaugeDesign(
        String model,
        int profileRevision,
        Measurand quantity,
        List<String> parts,
        List<String> nests,
        int repeats,
        double tolerance,
        @Nullable Double reference) {
    static final Text REPEATS = new Text("number of repeats", "重复次数");
    static final Text TOLERANCE = new Text("tolerance", "公差");
    static final Text REFERENCE = new Text("reference value", "参考值");

    private static final int MOST_PARTS = 30;

    @Schema(name = "GaugeStep")
    public record Step(String serial, String nest) {}

    record NewStudy(
            @Schema(examples = "OKRA0213RWS800F41") String model,

            @Schema(
                    examples = "flaw.size",
                    description = "flaw.size, flaw.length, flaw.width, or a reading such as white.l")
            String quantity,

            @Schema(examples = "[\"SN000123\"]") List<String> parts,

            @Schema(description = "All nests for several parts, unless named") @Nullable
            List<String> nests,

            @Schema(examples = "25", description = "25 for one part and 3 for several, unless given") @Nullable
            Integer repeats,

            @Schema(examples = "0.4", description = "From the profile's limits, unless given") @Nullable
            Double tolerance,

            @Schema(examples = "0.32", description = "The one part's true value") @Nullable
            Double reference) {}

    static GaugeDesign of(NewStudy given, Profile profile, List<String> nests) {
        Measurand quantity = Measurand.of(given.quantity(), profile);
        Fields.within(new Text("number of parts", "样件数量"), given.parts().size(), 1, MOST_PARTS);
        List<String> parts = SerialsGiven.distinct(given.parts());
        boolean one = parts.size() == 1;
        if (one != (given.reference() != null)) {
            throw new BadInput(
                    "A study of one part needs its reference value, and a study of several takes none.",
                    "单个样件的研究需要参考值；多个样件的研究不需要参考值。");
        }
        if (one && nests.size() > 1) {
            throw new BadInput("A study of one part runs on one nest. Choose it.", "单个样件的研究只能在一个工位进行。请选择工位。");
        }
        if (given.reference() != null) {
            Fields.within(REFERENCE, given.reference(), -200, 200);
        }
        int repeats = Objects.requireNonNullElse(given.repeats(), one ? 25 : 3);
        Fields.within(REPEATS, repeats, one ? 10 : 2, one ? 100 : 5);
        double tolerance = Optional.ofNullable(given.tolerance())
                .or(() -> quantity.tolerance(profile))
                .orElseThrow(() -> new BadInput(
                        "The datasheet gives no two limits for {0}. Enter the tolerance.",
                        "规格书未给出{0}的上下限。请输入公差。", quantity.label()));
        Fields.within(TOLERANCE, tolerance, 0.001, 200);
        return new GaugeDesign(
                profile.id(), profile.revision(), quantity, parts, nests, repeats, tolerance, given.reference());
    }

    public int runs() {
        return parts.size() * nests.size() * repeats;
    }

    /**
     * Each round takes every part through every nest, shuffled so that drift does not pass for a difference between
     * parts.  A step without a reading comes again.
     */
    Optional<Step> next(List<GaugeRun> made, long seed) {
        Map<Step, Long> counts = made.stream()
                .filter(run -> run.value() != null)
                .collect(Collectors.groupingBy(run -> new Step(run.serial(), run.nest()), Collectors.counting()));
        Random random = new Random(seed);
        for (int round = 0; round < repeats; round++) {
            for (String nest : nests) {
                List<String> order = new ArrayList<>(parts);
                Collections.shuffle(order, random);
                for (String serial : order) {
                    if (counts.getOrDefault(new Step(serial, nest), 0L) <= round) {
                        return Optional.of(new Step(serial, nest));
                    }
                }
            }
        }
        return Optional.empty();
    }

    GaugeResult evaluate(List<GaugeRun> made) {
        double[][][] readings = parts.stream()
                .map(part -> nests.stream()
                        .map(nest -> made.stream()
                                .filter(run ->
                                        run.serial().equals(part) && run.nest().equals(nest))
                                .map(GaugeRun::value)
                                .filter(Objects::nonNull)
                                .mapToDouble(Double::doubleValue)
                                .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        GaugeResult result = reference == null
                ? GaugeResult.of(GaugeRr.of(readings, tolerance))
                : GaugeResult.of(TypeOne.of(readings[0][0], reference, tolerance));
        return result.withMisses((int) made.stream().filter(GaugeRun::missed).count());
    }
}
