package org.epdinspect.rules.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.junit.jupiter.api.Test;

class ProfileEditorTest {
    private static final Profile OKRA = Profiles.builtIn().get("OKRA0213RWS800F41");

    @Test
    void aLimitHasItsLabelClauseAndOrigin() {
        assertThat(ProfileEditor.limits(OKRA))
                .contains(
                        new EditableLimit(
                                "tables/spots/rows/2/size-mm",
                                new Text("Spots, row 2 (counted), largest D (mm)", "点缺陷，第 2 行（计数），最大 D（mm）"),
                                "12.6.1/2",
                                0.4,
                                false),
                        new EditableLimit(
                                "flaws/guard-band-mm", new Text("Guard band (mm)", "保护带（mm）"), "", 0.02, true));
    }

    @Test
    void everyLimitOfEveryModelHasItsOwnLabelAndCanBeChangedAlone() {
        for (Profile profile : Profiles.builtIn().all()) {
            assertThat(ProfileEditor.limits(profile))
                    .extracting(EditableLimit::label)
                    .doesNotHaveDuplicates();
            for (EditableLimit limit : ProfileEditor.limits(profile)) {
                double value = limit.value() + (limit.path().endsWith("allowed") ? 1 : -0.001);
                assertThat(ProfileEditor.limits(ProfileEditor.revise(profile, Map.of(limit.path(), value))))
                        .filteredOn(other -> other.path().equals(limit.path()))
                        .extracting(EditableLimit::value)
                        .containsExactly(value);
            }
        }
    }

    @Test
    void aRevisionChangesOnlyItsValuesAndItsNumber() {
        Profile next = ProfileEditor.revise(OKRA, Map.of("limits/red.l/min", 26.25, "limits/red.l/max", 33.0));
        assertThat(next.source())
                .isEqualTo(OKRA.source()
                        .replace("\nrevision: 100", "\nrevision: 101")
                        .replace("min: 27, max: 32", "min: 26.25, max: 33"));
    }

    @Test
    void eachMistakeIsPutToTheValueThatWasTyped() {
        assertThat(ProfileEditor.mistakes(
                        OKRA,
                        Map.of(
                                "tables/spots/allowed",
                                "4.5",
                                "limits/white.l/min",
                                "6,2}",
                                "limits/black.l/max",
                                "16")))
                .containsOnlyKeys("tables/spots/allowed", "limits/white.l/min");
        assertThat(ProfileEditor.mistakes(OKRA, Map.of("limits/red.l/min", "40", "limits/black.l/max", "16")))
                .containsOnly(Map.entry(
                        "limits/red.l/min", new Text("the minimum 40 is above the maximum 32", "下限 40 高于上限 32")));
        assertThat(ProfileEditor.mistakes(OKRA, Map.of("tables/spots/rows/1/size-mm", "0.5")))
                .containsOnlyKeys("tables/spots/rows/1/size-mm");
    }

    @Test
    void typedTextStaysText() {
        String maker = "A \"B\": #1, {x}\nrevision: 7";
        assertThat(ProfileEditor.edit(OKRA, Map.of("maker", maker)).maker()).isEqualTo(maker);
    }

    @Test
    void anUnknownPathOrASenselessValueIsRefused() {
        assertThatThrownBy(() -> ProfileEditor.revise(OKRA, Map.of("geometry/rows", 100.0)))
                .isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> ProfileEditor.revise(OKRA, Map.of("limits/red.l/min", 40.0)))
                .hasMessageContaining("limits/red.l/max");
        assertThatThrownBy(() -> ProfileEditor.revise(OKRA, Map.of("limits/red.l/min", Double.NaN)))
                .isInstanceOf(BadInput.class);
    }
}
