package org.epdinspect.rules.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.epdinspect.rules.display.TestPattern;
import org.junit.jupiter.api.Test;

class BuiltInUpdateTest {
    private static final Profile FIRST = Profiles.builtIn().get("OKRA0213RWS800F41", 1);
    private static final Profile LATEST = Profiles.builtIn().get(FIRST.id());

    @Test
    void aBuiltInRevisionAndWhatWasMadeFromItNeedNoUpdate() {
        assertThat(BuiltInUpdate.of(LATEST)).isEmpty();
        assertThat(BuiltInUpdate.of(ProfileEditor.revise(LATEST, Map.of("limits/white.l/min", 63.0))))
                .isEmpty();
    }

    @Test
    void theUpdateIsTheNewRevisionWithEachLimitThatThePlantChanged() {
        for (Profile latest : Profiles.builtIn().all()) {
            Profile first = Profiles.builtIn().get(latest.id(), 1);
            for (EditableLimit limit : ProfileEditor.limits(first)) {
                Map<String, Double> edit =
                        Map.of(limit.path(), limit.value() + (limit.path().endsWith("allowed") ? 1 : -0.001));

                Profile merged = BuiltInUpdate.of(ProfileEditor.revise(first, edit))
                        .orElseThrow()
                        .merged();

                assertThat(merged).as("%s %s", latest, limit.path()).isEqualTo(ProfileEditor.revise(latest, edit));
            }
        }
    }

    @Test
    void whatThePlantAddedRemovedOrReshapedStays() {
        Profile own = Profile.parse(
                "own",
                FIRST.source()
                        .replace("revision: 1", "revision: 2026")
                        .replace("maker: OKRA", "maker: 'OKRA, \"line 2\": 东莞'")
                        .replace("source-offset: 8", "source-offset: 0")
                        .replaceFirst("  white.a: .*\n", "  white.b: {clause: 3.10, class: MA, max: 4}\n")
                        .replaceFirst(" +- .length-mm: 5, width-mm: 0.1, then: review.*\n", "")
                        .replace("id: dirt", "id: smears"));

        Profile merged = BuiltInUpdate.of(own).orElseThrow().merged();

        assertThat(merged.revision()).isEqualTo(2027);
        assertThat(merged.maker()).isEqualTo("OKRA, \"line 2\": 东莞");
        assertThat(merged.chip().sourceOffset()).isZero();
        assertThat(merged.limit(Quantity.WHITE_A)).isEmpty();
        assertThat(merged.limit(Quantity.WHITE_B)).isEqualTo(own.limit(Quantity.WHITE_B));
        assertThat(merged.flaws().tables().get(FlawTable.Name.LINES).rows()).hasSize(2);
        assertThat(merged.checklist()).isEqualTo(own.checklist());
        assertThat(merged.patterns()).contains(TestPattern.CHECKER);
        assertThat(merged.minContrastE()).isEqualTo(10);
        assertThat(BuiltInUpdate.of(merged)).isEmpty();
    }

    @Test
    void theChangesAreNamedForPeople() {
        assertThat(ProfileChange.between(FIRST, LATEST))
                .map(ProfileChange::line)
                .contains(
                        "Patterns: [black, red, bars-h, bars-v, white] -> [black, red, checker, bars-h, bars-v, white]",
                        "White L*, guard band: none -> 0.3",
                        "Border lines, row 2 (counted), largest L (mm): none -> 5")
                .noneMatch(line -> line.contains("revision"));
    }
}
