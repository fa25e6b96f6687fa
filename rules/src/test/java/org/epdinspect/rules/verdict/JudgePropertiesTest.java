package org.epdinspect.rules.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.FlawKind;
import org.epdinspect.rules.measurement.Zone;
import org.epdinspect.rules.profile.Profile;

class JudgePropertiesTest {
    private static final List<Profile> STRICT = Modules.named("all").stream()
            .map(model -> Modules.edited(model, "shorter-fails: false", "shorter-fails: true"))
            .toList();

    @Property(seed = "1", tries = 1000)
    void addingAFlawNeverImprovesTheVerdict(
            @ForAll("models") Profile model, @ForAll("others") List<Flaw> flaws, @ForAll("flaws") Flaw added) {
        assertThat(verdict(model, flaws, added))
                .isGreaterThanOrEqualTo(Modules.judge(model, flaws).verdict());
    }

    /** The exceptions are the sheets' own: a spot stretched into a line that they allow, and a spot that they ignore. */
    @Property(seed = "2", tries = 3000)
    void enlargingAFlawNeverTurnsAVerdictIntoPass(
            @ForAll("models") Profile model,
            @ForAll("others") List<Flaw> others,
            @ForAll("flaws") Flaw flaw,
            @ForAll("growth") double longer,
            @ForAll("growth") double wider) {
        Flaw larger = enlarged(flaw, longer, wider);
        boolean stretched = !model.flaws().reviewIfShorterFails()
                && longer > 0
                && mayBeSpot(flaw)
                && larger.kind() == FlawKind.LINE;
        if (!stretched && mustNotPass(model, verdict(model, others, flaw), larger)) {
            assertThat(verdict(model, others, larger)).isNotEqualTo(Verdict.PASS);
        }
    }

    @Property(seed = "3", tries = 3000)
    void withReviewIfShorterFailsAStretchedSpotIsNoException(
            @ForAll("strictModels") Profile model,
            @ForAll("others") List<Flaw> others,
            @ForAll("flaws") Flaw flaw,
            @ForAll("growth") double longer,
            @ForAll("growth") double wider) {
        Flaw larger = enlarged(flaw, longer, wider);
        if (mustNotPass(model, verdict(model, others, flaw), larger)) {
            assertThat(verdict(model, others, larger)).isNotEqualTo(Verdict.PASS);
        }
    }

    /** A line that was only in doubt may widen into a spot of a kind that the sheet ignores at any size. */
    private static boolean mustNotPass(Profile model, Verdict before, Flaw larger) {
        boolean ignored = larger.kind() == FlawKind.SPOT
                && (larger.zone() == Zone.B
                        ? model.id().equals(Modules.OKRA.id())
                        : model.id().equals(Modules.CUBIC.id())
                                && larger.seenOn().equals(List.of(Ink.RED)));
        return before == Verdict.FAIL || (before == Verdict.REVIEW && !ignored);
    }

    @Property(seed = "4", tries = 500)
    void theOrderOfFlawsDoesNotMatter(@ForAll("models") Profile model, @ForAll("others") List<Flaw> flaws) {
        List<Flaw> reversed = new ArrayList<>(flaws);
        Collections.reverse(reversed);
        Judgement first = Modules.judge(model, flaws);
        Judgement second = Modules.judge(model, reversed);
        assertThat(second.verdict()).isEqualTo(first.verdict());
        assertThat(second.findings().stream().map(Finding::message).toList())
                .isEqualTo(first.findings().stream().map(Finding::message).toList());
        List<Outcome> outcomes = new ArrayList<>(second.flawOutcomes());
        Collections.reverse(outcomes);
        assertThat(outcomes).isEqualTo(first.flawOutcomes());
    }

    @Provide
    Arbitrary<Profile> models() {
        return Arbitraries.of(Modules.named("all"));
    }

    @Provide
    Arbitrary<Profile> strictModels() {
        return Arbitraries.of(STRICT);
    }

    @Provide
    Arbitrary<Double> growth() {
        return Arbitraries.of(0.0, 0.0, 0.001, 0.01, 0.03, 0.06, 0.1, 0.2, 0.5, 1.5);
    }

    @Provide
    Arbitrary<Flaw> flaws() {
        Arbitrary<Integer> microns = Arbitraries.oneOf(uniform(100, 600), uniform(300, 1200), uniform(100, 6000));
        Arbitrary<Zone> zones = Arbitraries.of(Zone.A, Zone.A, Zone.A, Zone.B);
        return Combinators.combine(microns, uniform(20, 400), zones, Arbitraries.of(Ink.class))
                .as((l, w, zone, ink) ->
                        Modules.flaw(zone, Math.max(l, w) / 1000.0, Math.min(l, w) / 1000.0, -20, ink));
    }

    /** Mostly flaws that the sheets count, so that a module is often one flaw from its limit. */
    @Provide
    Arbitrary<List<Flaw>> others() {
        Arbitrary<Flaw> counted = Arbitraries.of(
                Modules.flaw(Zone.A, 0.33, 0.3),
                Modules.flaw(Zone.A, 0.8, 0.13),
                Modules.flaw(Zone.A, 1.5, 0.075),
                Modules.flaw(Zone.B, 2, 0.2));
        return Combinators.combine(counted, uniform(0, 4), flaws().list().ofMaxSize(2))
                .as((flaw, number, more) -> {
                    List<Flaw> all = new ArrayList<>(Collections.nCopies(number, flaw));
                    all.addAll(number % 2 == 0 ? List.of() : more);
                    return all;
                });
    }

    private static Arbitrary<Integer> uniform(int from, int to) {
        return Arbitraries.integers().between(from, to).withDistribution(net.jqwik.api.RandomDistribution.uniform());
    }

    private static boolean mayBeSpot(Flaw flaw) {
        return FlawKind.ofShape(flaw.lengthMm() - 0.02, flaw.widthMm() + 0.02) == FlawKind.SPOT;
    }

    private static Flaw enlarged(Flaw flaw, double longer, double wider) {
        double width = flaw.widthMm() + wider;
        return Modules.flaw(
                flaw.zone(),
                Math.max(flaw.lengthMm() + longer, width),
                width,
                flaw.contrastL(),
                flaw.seenOn().get(0));
    }

    private static Verdict verdict(Profile model, List<Flaw> others, Flaw one) {
        List<Flaw> all = new ArrayList<>(others);
        all.add(one);
        return Modules.judge(model, all).verdict();
    }
}
