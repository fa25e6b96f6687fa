package org.epdinspect.panel.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.epdinspect.panel.Modules.IL3895;
import static org.epdinspect.panel.Modules.LARGE;
import static org.epdinspect.panel.Modules.THREE_INKS;
import static org.epdinspect.panel.Modules.faultOf;
import static org.epdinspect.panel.Modules.randomFrame;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import org.epdinspect.panel.bus.CurrentSensor;
import org.epdinspect.panel.emulator.EmulatedModule;
import org.epdinspect.panel.emulator.Glass;
import org.epdinspect.panel.emulator.InjectedFault;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.measurement.Supply;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PanelTest {
    private final EmulatedModule module = new EmulatedModule(LARGE, 1, 0);
    private final Frame frame = randomFrame(LARGE, 1);

    static List<String> models() {
        return Profiles.builtIn().all().stream().map(Profile::id).toList();
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelShowsWhatItIsSentAndEndsAsleepAndUnpowered(String model) {
        Profile profile = Profiles.builtIn().get(model);
        EmulatedModule seated = new EmulatedModule(profile, 7, 0);
        Panel panel = new Panel(seated, profile, null);

        panel.show(randomFrame(profile, 1));
        Refresh refresh = panel.show(randomFrame(profile, 2));

        assertThat(seated.glass()).isEqualTo(new Glass(randomFrame(profile, 2), randomFrame(profile, 1), null));
        assertThat(refresh.took()).isCloseTo(profile.chip().refreshTime(), Duration.ofMillis(5));
        assertThat(refresh.supply()).isNull();
        assertThat(seated.asleep()).isTrue();
        assertThat(seated.powered()).isFalse();
    }

    /** Refresh 0 means that the fault is there from the start. A chip without contact cannot be sent to sleep. */
    @ParameterizedTest
    @CsvSource({
        "BUSY_STUCK_HIGH, 0, busy-stuck, true",
        "BUSY_STUCK_HIGH, 1, busy-stuck, true",
        "BUSY_NEVER_RISES, 0, busy-never-rose, true",
        "BUSY_NEVER_RISES, 1, contact-lost, true",
        "WRITE_FAILS, 0, spi-write-failed, true",
        "WRITE_FAILS, 1, spi-write-failed, true",
        "PULLED_OUT, 0, busy-never-rose, false",
        "PULLED_OUT, 1, contact-lost, false",
        "SHORT_CIRCUIT, 0, short-circuit, false",
        "SHORT_CIRCUIT, 1, short-circuit, false"
    })
    void faultEndsInBoundedTimeWithThePowerOff(InjectedFault fault, int refresh, String code, boolean asleep) {
        for (Profile profile : List.of(THREE_INKS, IL3895)) {
            EmulatedModule seated = new EmulatedModule(profile, 1, 0);
            if (refresh == 0) {
                seated.inject(fault);
            } else {
                seated.injectDuringRefresh(fault, refresh);
            }

            assertThat(faultOf(() -> new Panel(seated, profile, seated).show(randomFrame(profile, 1))))
                    .isEqualTo(code);
            assertThat(seated.powered()).isFalse();
            assertThat(seated.asleep()).as(profile.id() + " asleep").isEqualTo(asleep);
            assertThat(Duration.ofNanos(seated.time().nanos()))
                    .isLessThan(profile.chip().busyTimeout().plusSeconds(1));
        }
    }

    @Test
    void contactLostLateInARefreshIsNotTakenForItsEnd() {
        CurrentSensor puller = sensor(() -> {
            if (module.time().nanos() > 3_000_000_000L) {
                module.inject(InjectedFault.PULLED_OUT);
            }
            return 3.5;
        });

        assertThat(faultOf(() -> new Panel(module, LARGE, puller).show(frame))).isEqualTo("contact-lost");
    }

    @Test
    void interruptAbortsARunningRefreshAndStaysSet() {
        EmulatedModule realTime = new EmulatedModule(THREE_INKS, 1, 1);
        realTime.onRefresh(glass -> Thread.currentThread().interrupt());

        String code = faultOf(() -> new Panel(realTime, THREE_INKS, null).show(randomFrame(THREE_INKS, 1)));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(code).isEqualTo("aborted");
        assertThat(realTime.asleep()).isTrue();
        assertThat(realTime.powered()).isFalse();
    }

    @Test
    void shortCircuitLosesItsPowerWithinTenMilliseconds() {
        module.inject(InjectedFault.SHORT_CIRCUIT);

        assertThat(faultOf(() -> new Panel(module, LARGE, module).show(frame))).isEqualTo("short-circuit");
        assertThat(module.time().nanos()).isLessThan(10_000_000);
    }

    @Test
    void aPictureStandsForItsSettleTimeBeforeItIsLookedAt() {
        Panel panel = new Panel(module, LARGE, module);
        long[] refreshedAt = {0};
        module.onRefresh(glass -> refreshedAt[0] =
                module.time().nanos() + LARGE.chip().refreshTime().toNanos());
        Runnable look = () -> {
            assertThat(module.glass()).extracting(Glass::current, Glass::coming).containsExactly(frame, null);
            assertThat(Duration.ofNanos(module.time().nanos() - refreshedAt[0]))
                    .isCloseTo(Duration.ofMillis(502), Duration.ofMillis(2));
        };

        panel.change(frame, () -> {});
        panel.change(frame, look);
        panel.show(frame);
        look.run();
    }

    @Test
    @Timeout(30)
    void aShortCircuitDuringAPhotoLosesItsPowerBeforeThePhotoEnds() {
        EmulatedModule realTime = new EmulatedModule(LARGE, 1, 1);
        Runnable slowPhoto = () -> {
            realTime.inject(InjectedFault.SHORT_CIRCUIT);
            while (realTime.powered() && !Thread.currentThread().isInterrupted()) {
                LockSupport.parkNanos(1_000_000);
            }
        };

        assertThat(faultOf(() -> new Panel(realTime, LARGE, realTime).change(frame, slowPhoto)))
                .isEqualTo("short-circuit");
    }

    @Test
    void inrushIsNoShortCircuitAndNoPartOfTheRefresh() {
        CurrentSensor inrush = sensor(() -> module.time().nanos() <= 4_000_000 ? 400 : 3);

        assertThat(new Panel(module, LARGE, inrush).show(frame).supply().peakMilliamps())
                .isEqualTo(3);
    }

    @Test
    void chargeIsTheCurrentAddedUpOverTheRefresh() {
        Supply supply = new Panel(module, LARGE, module).show(frame).supply();

        double charge = 40 * 0.02 + 3.5 * 3.98;
        assertThat(supply.peakMilliamps()).isEqualTo(40);
        assertThat(supply.chargeMilliampSeconds()).isCloseTo(charge, within(0.1));
        assertThat(supply.meanMilliamps()).isCloseTo(charge / 4, within(0.03));
        assertThat(supply.meanMilliwatts()).isCloseTo(3.3 * charge / 4, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -3.5})
    void bypassedOrReversedShuntDoesNotPassAsALowCurrent(double milliamps) {
        assertThat(faultOf(() -> new Panel(module, LARGE, sensor(() -> milliamps)).show(frame)))
                .isEqualTo("current-not-measured");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9, 5})
    void unwiredVoltagePinDoesNotPassAsALowPower(double volts) {
        assertThat(faultOf(() -> new Panel(module, LARGE, sensor(() -> 3.5, volts)).show(frame)))
                .isEqualTo("voltage-implausible");
    }

    @ParameterizedTest
    @ValueSource(doubles = {25, 0.125, -0.125, -54.875})
    void ssd1680TellsItsStatusTemperatureAndIds(double celsius) {
        module.ambient(celsius);

        assertThat(new Panel(module, LARGE, null).question())
                .contains(new ChipReport(1, 1, true, false, celsius, "53494D31", "454D554C415445440000", null));
        assertThat(module.asleep()).isTrue();
        assertThat(module.powered()).isFalse();
    }

    @Test
    void il3895TellsWholeGlassFromBroken() {
        EmulatedModule seated = new EmulatedModule(IL3895, 1, 0);
        Panel panel = new Panel(seated, IL3895, null);

        assertThat(panel.question().orElseThrow().panelBroken()).isFalse();
        seated.inject(InjectedFault.BROKEN_GLASS);
        assertThat(panel.question().orElseThrow().panelBroken()).isTrue();
    }

    @Test
    void emptyNestIsNotReadAsWholeGlass() {
        EmulatedModule seated = new EmulatedModule(IL3895, 1, 0);
        seated.inject(InjectedFault.PULLED_OUT);

        assertThat(faultOf(() -> new Panel(seated, IL3895, null).question())).isEqualTo("chip-silent");
    }

    private static CurrentSensor sensor(DoubleSupplier milliamps) {
        return sensor(milliamps, 3.3);
    }

    private static CurrentSensor sensor(DoubleSupplier milliamps, double volts) {
        return new CurrentSensor() {
            @Override
            public Sample read() {
                return new Sample(milliamps.getAsDouble(), volts);
            }

            @Override
            public double tripMilliamps() {
                return 150;
            }
        };
    }
}
