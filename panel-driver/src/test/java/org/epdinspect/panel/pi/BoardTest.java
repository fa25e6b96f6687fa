package org.epdinspect.panel.pi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.epdinspect.panel.Modules.IL3895;
import static org.epdinspect.panel.Modules.LARGE;
import static org.epdinspect.panel.Modules.THREE_INKS;
import static org.epdinspect.panel.Modules.faultOf;
import static org.epdinspect.panel.Modules.randomFrame;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.pi4j.boardinfo.util.BoardInfoHelper;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.epdinspect.panel.bus.CurrentSensor;
import org.epdinspect.panel.driver.ChipReport;
import org.epdinspect.panel.driver.Panel;
import org.epdinspect.panel.emulator.InjectedFault;
import org.epdinspect.rules.profile.Profile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real driver and buses over emulated lines. The service's StandInIT goes on down through Pi4J's native code. */
class BoardTest {
    private static final Wiring HAT = new Wiring(17, 24, 18, new Wiring.Spidev(0, 0, 10_000_000, 25, null));

    private final EmulatedPi pi = new EmulatedPi();
    private final Board board = pi.board();

    @AfterEach
    void closeBoard() {
        board.close();
        assertThat(pi.openSpiDevices).hasValue(0);
    }

    @Test
    void planeOverTheKernelsLimitArrivesWhole() {
        Socket socket = pi.seat(LARGE, HAT);
        Panel panel = socket.panel(board);

        panel.show(randomFrame(LARGE, 1));

        assertThat(socket.module.glass().current()).isEqualTo(randomFrame(LARGE, 1));
        assertThat(socket.fastestClockHz).isEqualTo(10_000_000);
        assertThat(socket.module.asleep()).isTrue();
        assertThat(List.of(18, 17, 25)).noneMatch(pi::isHigh);
        assertThat(panel.question()).isEmpty();
    }

    @Test
    void clockIsCappedForTheSlowerChip() {
        Socket socket = pi.seat(IL3895, HAT);

        socket.panel(board).show(randomFrame(IL3895, 1));

        assertThat(socket.module.glass().current()).isEqualTo(randomFrame(IL3895, 1));
        assertThat(socket.fastestClockHz).isEqualTo(4_000_000);
    }

    @Test
    void eachChipGetsTheResetThatItsMakersDriverGives() {
        Socket ssd1680 = pi.seat(LARGE, HAT);
        Socket il3895 = pi.seat(IL3895, new Wiring(0, 1, 6, new Wiring.Spidev(0, 1, 4_000_000, 25, null)));

        ssd1680.panel(board).show(randomFrame(LARGE, 1));
        il3895.panel(board).show(randomFrame(IL3895, 1));

        assertThat(ssd1680.resetPulse).hasMillis(2);
        assertThat(ssd1680.soonestCommand).isGreaterThanOrEqualTo(Duration.ofMillis(20));
        assertThat(il3895.resetPulse).hasMillis(5);
        assertThat(il3895.soonestCommand).isGreaterThanOrEqualTo(Duration.ofMillis(200));
    }

    @Test
    void aLibraryThatDoesNotLinkIsNotBlamedOnTheWiring() {
        assertThat(faultOf(() -> BoardFaults.spi("spi", () -> {
                    throw new NoSuchMethodError("Memory.close()");
                })))
                .isEqualTo("library-mismatch");
        assertThat(faultOf(() -> BoardFaults.gpio("pin", () -> {
                    throw new IllegalStateException(new UnsatisfiedLinkError("libgpiod.so"));
                })))
                .isEqualTo("library-not-loaded");
    }

    @Test
    void withoutAPowerPinTheChipStaysAsleep() {
        Socket socket = pi.seat(LARGE, new Wiring(17, 24, null, HAT.serial()));

        socket.panel(board).show(randomFrame(LARGE, 1));

        assertThat(socket.module.asleep()).isTrue();
    }

    @Test
    void everyWriteIsChecked() {
        Socket socket = pi.seat(LARGE, HAT);
        Panel panel = socket.panel(board);
        panel.show(randomFrame(LARGE, 1));
        int writes = -1 - pi.writesUntilFailure.get();

        for (int failing = 0; failing < writes; failing++) {
            pi.writesUntilFailure.set(failing);
            assertThat(faultOf(() -> panel.show(randomFrame(LARGE, 1)))).isEqualTo("spi-write-failed");
            assertThat(socket.module.asleep()).isTrue();
            assertThat(socket.module.powered()).isFalse();
        }

        assertThat(writes).isGreaterThan(30);
        panel.show(randomFrame(LARGE, 2));
        assertThat(socket.module.glass().current()).isEqualTo(randomFrame(LARGE, 2));
    }

    @Test
    void nestsOnSharedLinesEachGetTheirOwnPicture() {
        List<Profile> models = List.of(LARGE, IL3895, THREE_INKS, LARGE);
        List<Socket> sockets = List.of(
                pi.seat(models.get(0), HAT),
                pi.seat(models.get(1), new Wiring(4, 5, 6, new Wiring.Spidev(0, 1, 10_000_000, 25, 12))),
                pi.seat(models.get(2), new Wiring(13, 14, 15, new Wiring.Spidev(0, 1, 10_000_000, 25, 16))),
                pi.seat(models.get(3), new Wiring(22, 23, 26, new Wiring.Spidev(1, 0, 4_000_000, 25, null))));
        List<Panel> panels = sockets.stream().map(socket -> socket.panel(board)).toList();

        IntStream.range(0, 4)
                .mapToObj(nest -> CompletableFuture.runAsync(
                        () -> {
                            for (int round = 0; round < 5; round++) {
                                panels.get(nest).show(randomFrame(models.get(nest), 10L * nest + round));
                                assertThat(sockets.get(nest).module.glass().current())
                                        .isEqualTo(randomFrame(models.get(nest), 10L * nest + round));
                            }
                        },
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(sockets.get(1).fastestClockHz).isEqualTo(4_000_000);
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(ints = 25)
    void bitBangedBusWritesAndReadsInBothModes(Integer dataCommand) {
        Socket first = pi.seat(THREE_INKS, new Wiring(17, 24, 18, new Wiring.BitBanged(11, 10, 8, dataCommand)));
        Socket second = pi.seat(IL3895, new Wiring(4, 5, 6, new Wiring.BitBanged(11, 10, 7, dataCommand)));
        Panel ssd1680 = first.panel(board);
        Panel il3895 = second.panel(board);
        first.module.ambient(-12.5);
        second.module.inject(InjectedFault.BROKEN_GLASS);

        assertThat(ssd1680.question())
                .contains(new ChipReport(1, 1, true, false, -12.5, "53494D31", "454D554C415445440000", null));
        assertThat(il3895.question()).contains(new ChipReport(1, 9, null, null, null, null, null, true));
        ssd1680.show(randomFrame(THREE_INKS, 1));

        assertThat(first.module.glass().current()).isEqualTo(randomFrame(THREE_INKS, 1));
        assertThat(first.contention || second.contention).isFalse();
    }

    @Test
    void absentHardwareIsAFault() {
        pi.spiDevices.clear();
        assertThat(faultOf(() -> board.bus(HAT))).isEqualTo("spi-unavailable");
        pi.pinsHeldByOthers.add(21);
        assertThat(faultOf(() -> board.lamp(21))).isEqualTo("gpio-unavailable");
        assertThat(faultOf(() -> board.sensor(sensor(SensorWiring.Type.INA219))))
                .isEqualTo("current-sensor-unavailable");
    }

    @Test
    void computerWithoutPinsGetsNoMock() {
        assumeFalse(BoardInfoHelper.runningOnRaspberryPi());

        assertThat(faultOf(Board::open)).isEqualTo("no-gpio");
    }

    @ParameterizedTest
    @EnumSource
    void sensorReadsBothDirectionsToOneStep(SensorWiring.Type type) {
        double[] milliamps = {0};
        pi.i2c.chips.put(0x40, new Ina(type, 0.5, () -> new CurrentSensor.Sample(milliamps[0], 3.28)));
        CurrentSensor sensor = board.sensor(sensor(type));

        for (double truth : new double[] {3.5, 149.3, -12.34}) {
            milliamps[0] = truth;
            assertThat(sensor.read().milliamps()).isCloseTo(truth, within(0.02));
            assertThat(sensor.read().volts()).isCloseTo(3.28, within(0.004));
        }
    }

    /** The fields are those of the configuration register in each chip's datasheet. */
    @Test
    void sensorsSpendMostOfTheirTimeOnTheShunt() {
        Ina ina219 = new Ina(SensorWiring.Type.INA219, 0.5, () -> new CurrentSensor.Sample(0, 0));
        Ina ina226 = new Ina(SensorWiring.Type.INA226, 0.5, () -> new CurrentSensor.Sample(0, 0));
        pi.i2c.chips.putAll(Map.of(0x40, ina219, 0x41, ina226));
        board.sensor(sensor(SensorWiring.Type.INA219));
        board.sensor(new SensorWiring(SensorWiring.Type.INA226, 1, 0x41, 0.5, 150));

        assertThat((ina219.register(0) >> 3) & 0xF)
                .as("shunt: 4 samples, 2.13 ms")
                .isEqualTo(0b1010);
        assertThat((ina219.register(0) >> 7) & 0xF).as("bus: 11 bits, 276 µs").isEqualTo(0b0010);
        assertThat((ina226.register(0) >> 3) & 7).as("shunt: 2.116 ms").isEqualTo(0b101);
        assertThat((ina226.register(0) >> 6) & 7).as("bus: 140 µs").isZero();
    }

    @Test
    void sensorThatWasAbsentOpensOnceItIsPluggedIn() {
        SensorWiring wiring = sensor(SensorWiring.Type.INA219);
        assertThat(faultOf(() -> board.sensor(wiring))).isEqualTo("current-sensor-unavailable");

        pi.i2c.chips.put(0x40, new Ina(SensorWiring.Type.INA219, 0.5, () -> new CurrentSensor.Sample(4, 3.3)));

        assertThat(board.sensor(wiring).read().milliamps()).isBetween(3.9, 4.1);
    }

    @Test
    void sensorOfTheOtherTypeIsRefused() {
        pi.i2c.chips.put(0x40, new Ina(SensorWiring.Type.INA226, 0.5, () -> new CurrentSensor.Sample(0, 0)));

        assertThat(faultOf(() -> board.sensor(sensor(SensorWiring.Type.INA219))))
                .isEqualTo("current-sensor-unavailable");
    }

    @ParameterizedTest
    @EnumSource
    void shortBeyondTheSensorsRangeStillCutsThePower(SensorWiring.Type type) {
        Socket socket = pi.seat(LARGE, HAT);
        pi.i2c.chips.put(0x40, new Ina(type, 0.5, socket.module::read));
        Panel panel = socket.panel(board, sensor(type));
        socket.module.injectDuringRefresh(InjectedFault.SHORT_CIRCUIT, 2);

        assertThat(panel.show(randomFrame(LARGE, 1)).supply().chargeMilliampSeconds())
                .isCloseTo(14.7, within(0.1));
        assertThat(faultOf(() -> panel.show(randomFrame(LARGE, 1)))).isEqualTo("short-circuit");
        assertThat(pi.isHigh(18)).isFalse();
    }

    @Test
    void closingTheBoardSwitchesLampsAndModulesOff() {
        board.lamp(20).accept(true);
        board.bus(HAT).powerOn(4_000_000);
        assertThat(List.of(18, 20)).allMatch(pi::isHigh);

        board.close();

        assertThat(List.of(18, 20)).noneMatch(pi::isHigh);
    }

    @Test
    void buttonCountsEachSteadyPressOnce() throws InterruptedException {
        String heldAtStart = "00000";
        String spike = "11110111";
        String bouncingPress = "0101000000101011111";
        String levels = heldAtStart + spike + bouncingPress + bouncingPress;
        AtomicInteger polls = new AtomicInteger();
        CountDownLatch played = new CountDownLatch(levels.length());
        pi.externalLevels.put(16, () -> {
            played.countDown();
            return levels.charAt(Math.min(polls.getAndIncrement(), levels.length() - 1)) == '1';
        });
        AtomicInteger presses = new AtomicInteger();

        try (StartButton button = board.button(16, presses::incrementAndGet)) {
            assertThat(played.await(30, TimeUnit.SECONDS)).isTrue();
        }

        assertThat(presses).hasValue(2);
    }

    private static SensorWiring sensor(SensorWiring.Type type) {
        return new SensorWiring(type, 1, 0x40, 0.5, 150);
    }
}
