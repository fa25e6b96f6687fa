package org.epdinspect.panel.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Ink;
import org.junit.jupiter.api.Test;

/** A driver's mistakes must show on the emulated glass as they would on a real one. */
class EmulatedModuleTest {
    private static final String TWO_INKS = "DEPG0213BNS800F41";
    private static final String WINDOW = "RESET;21 00 80;44 00 0F;45 00 00 F9 00;4E 00;4F 00 00;";
    private static final String WHITE = "24" + " FF".repeat(4000) + ";";
    private static final String BLACK = "24" + " 00".repeat(4000) + ";";
    private static final String REFRESH = "22 F7;20;WAIT;";

    @Test
    void unwrittenRedPlaneShowsAsNoise() throws Exception {
        assertThat(inks(shown("OKRA0213RWS800F41", WINDOW + WHITE + REFRESH), 0, 122))
                .containsExactlyInAnyOrder(Ink.WHITE, Ink.RED);
    }

    @Test
    void mixingTheTwoSourceConventionsExposesEightColumnsOfNoise() throws Exception {
        Frame frame = shown(TWO_INKS, WINDOW + "44 01 10;4E 01;" + BLACK + REFRESH);

        assertThat(inks(frame, 0, 8)).hasSize(2);
        assertThat(inks(frame, 8, 122)).containsExactly(Ink.BLACK);
    }

    @Test
    void rowsBeyondTheGateCountAreNotDriven() throws Exception {
        Frame frame = shown(TWO_INKS, WINDOW + "01 97 00 00;" + BLACK + REFRESH);

        assertThat(frame).isEqualTo(new Frame(122, 250, (column, row) -> row < 152 ? Ink.BLACK : Ink.WHITE));
    }

    @Test
    void entryModeSetsTheCountersDirectionAndOrder() throws Exception {
        Frame frame = shown(TWO_INKS, WINDOW + WHITE + "11 05;45 09 00 08 00;4E 00;4F 09 00;24 7F BF 7F;" + REFRESH);

        Set<String> black = Set.of("0,9", "1,8", "8,9");
        assertThat(frame)
                .isEqualTo(new Frame(
                        122, 250, (column, row) -> black.contains(column + "," + row) ? Ink.BLACK : Ink.WHITE));
    }

    @Test
    void busyChipIgnoresCommands() throws Exception {
        assertThat(play(TWO_INKS, WINDOW + BLACK + "22 F7;20;10 01;WAIT").asleep())
                .isFalse();
    }

    @Test
    void onlyAHardwareResetEndsDeepSleep() throws Exception {
        EmulatedModule module = play(TWO_INKS, WINDOW + BLACK + "10 01;12;" + REFRESH);

        assertThat(module.busy()).isTrue();
        assertThat(inks(module.glass().current(), 0, 122)).containsExactly(Ink.WHITE);
        assertThat(inks(shown(TWO_INKS, WINDOW + BLACK + "10 01;" + WINDOW + REFRESH), 0, 122))
                .containsExactly(Ink.BLACK);
    }

    @Test
    void il3895ShowsNothingWithoutAWaveform() throws Exception {
        assertThat(inks(shown("WAVESHARE-2.13-V1", "RESET;44 00 0F;" + BLACK + "22 C7;20;WAIT"), 0, 122))
                .containsExactly(Ink.WHITE);
    }

    @Test
    void runningRefreshTellsWhereItIsHeading() throws Exception {
        Glass glass = play(TWO_INKS, WINDOW + BLACK + "22 F7;20").glass();

        assertThat(inks(glass.current(), 0, 122)).containsExactly(Ink.WHITE);
        assertThat(inks(glass.coming(), 0, 122)).containsExactly(Ink.BLACK);
    }

    private static EmulatedModule play(String model, String script) throws InterruptedException {
        return TraceTest.play(model, Arrays.asList(script.split(";")));
    }

    private static Frame shown(String model, String script) throws InterruptedException {
        return play(model, script).glass().current();
    }

    private static Set<Ink> inks(Frame frame, int fromColumn, int toColumn) {
        Set<Ink> inks = new HashSet<>();
        for (int column = fromColumn; column < toColumn; column++) {
            for (int row = 0; row < frame.rows(); row++) {
                inks.add(frame.inkAt(column, row));
            }
        }
        return inks;
    }
}
