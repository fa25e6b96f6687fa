package org.epdinspect.rules.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInProfilesTest {
    /** An MES names the rows by id, and printed command cards by number. */
    @Test
    void theChecklistKeepsItsRowsAndTheirOrder() {
        for (Profile profile : Profiles.builtIn().all()) {
            assertThat(profile.checklist().stream().map(ChecklistItem::id))
                    .startsWith(Profiles.builtIn().get(profile.id(), 1).checklist().stream()
                            .map(ChecklistItem::id)
                            .toArray(String[]::new));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "OKRA0213RWS800F41, 23.705, 48.55, 6, 8, 560",
        "OKRA0266BNS800F34, 30.704, 60.088, 5, 7, 360",
        "DEPG0213BNS800F41, 23.70, 48.55, 5, 9, 0",
        "mf-12132-m001f-h, 23.7, 48.55, 6, 11, 0",
        "WAVESHARE-2.13-V1, 23.71, 48.55, 5, 7, 0"
    })
    void aProfileAgreesWithItsDatasheet(
            String id, double widthMm, double heightMm, int patterns, int tests, int carton) {
        Profile profile = Profiles.builtIn().get(id);
        assertThat(profile.geometry().activeArea().widthMm()).isCloseTo(widthMm, within(0.02));
        assertThat(profile.geometry().activeArea().heightMm()).isCloseTo(heightMm, within(0.001));
        assertThat(profile.patterns()).hasSize(patterns);
        assertThat(profile.reliabilityTests()).hasSize(tests);
        assertThat(profile.carton().map(Carton::units).orElse(0)).isEqualTo(carton);
    }
}
