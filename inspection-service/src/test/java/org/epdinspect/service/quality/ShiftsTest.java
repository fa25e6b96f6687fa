package org.epdinspect.service.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.settings.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShiftsTest {
    private static final String THREE = """
            shifts:
              - {name: 夜班, starts: 22:00}
              - {name: Early, starts: 6:00}
              - {name: Late, starts: "14：00"}
            """;

    @ParameterizedTest
    @CsvSource({
        "2026-03-02T04:59:59Z, 夜班, 2026-03-01T21:00:00Z, PT8H",
        "2026-03-02T05:00:00Z, Early, 2026-03-02T05:00:00Z, PT8H",
        "2026-03-02T22:30:00Z, 夜班, 2026-03-02T21:00:00Z, PT8H",
        // The night in which Berlin's clocks go forward.
        "2026-03-29T02:00:00Z, 夜班, 2026-03-28T21:00:00Z, PT7H"
    })
    void aShiftLastsUntilTheNextOneStarts(Instant time, String name, Instant from, Duration length) {
        assertThat(Shifts.from(Settings.parse("settings.yaml", THREE)).at(time, ZoneId.of("Europe/Berlin")))
                .isEqualTo(new Shifts.Shift(Text.verbatim(name), from, from.plus(length)));
    }

    @ParameterizedTest
    @CsvSource({"6:00, Two shifts start at 06:00", "25:00, such as 08:00", "noon, such as 08:00"})
    void aWrongStartIsRefusedWithItsLine(String starts, String cause) {
        assertThatThrownBy(() -> Shifts.from(
                        Settings.parse("settings.yaml", THREE + "  - {name: Extra, starts: " + starts + "}")))
                .hasMessageContainingAll("settings.yaml, line 5", cause);
    }
}
