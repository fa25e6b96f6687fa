package org.epdinspect.panel.driver;

import java.time.Duration;
import java.util.HexFormat;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.profile.Profile;

/** The SSD1680, with the waveform in its OTP. The sheets' defaults contradict each other, so nothing relies on one. */
final class Ssd1680 implements Chip {
    private static final int SOFTWARE_RESET = 0x12;
    private static final int DETECT_HIGH_VOLTAGE = 0x14;
    private static final int DETECT_SUPPLY = 0x15;
    private static final int TEMPERATURE_SENSOR = 0x18;
    private static final int READ_TEMPERATURE = 0x1B;
    private static final int UPDATE_OPTIONS = 0x21;
    private static final int WRITE_RED_RAM = 0x26;
    private static final int READ_DISPLAY_OPTIONS = 0x2D;
    private static final int READ_USER_ID = 0x2E;

    private static final int INTERNAL_SENSOR = 0x80;
    private static final int SOURCES_FROM_S8 = 0x80;
    private static final int BORDER_WHITE = 0x05;
    private static final int LEVEL_2V2 = 0x03;
    private static final int FULL_REFRESH = 0xF7;
    private static final int LOAD_TEMPERATURE = 0xB1;
    private static final int ANALOG_ON = 0xC0;
    private static final int ANALOG_OFF = 0x03;

    private final Profile profile;

    Ssd1680(Profile profile) {
        this.profile = profile;
    }

    @Override
    public int maxClockHz() {
        return 20_000_000;
    }

    /** Short, because older HATs switch the power off while RES# is low. */
    @Override
    public Duration resetPulse() {
        return Duration.ofMillis(2);
    }

    @Override
    public Duration resetRecovery() {
        return Duration.ofMillis(20);
    }

    @Override
    public void load(Link link, Frame frame) {
        int lastRow = frame.rows() - 1;
        restoreDefaults(link);
        link.send(DRIVER_OUTPUT, lastRow, lastRow >> 8, 0);
        link.send(ENTRY_MODE, X_THEN_Y_RISING);
        link.send(BORDER, BORDER_WHITE);
        link.send(UPDATE_OPTIONS, 0, profile.chip().sourceOffset() == 0 ? 0 : SOURCES_FROM_S8);
        link.send(X_WINDOW, 0, Plane.bytesPerRow(frame) - 1);
        link.send(Y_WINDOW, 0, 0, lastRow, lastRow >> 8);
        byte[] notBlack = Plane.of(frame, ink -> ink != Ink.BLACK);
        fill(link, WRITE_RAM, notBlack);
        // A reset leaves RAM alone. On a two-ink module the second plane is the previous picture.
        fill(link, WRITE_RED_RAM, profile.inks().contains(Ink.RED) ? Plane.of(frame, Ink.RED::equals) : notBlack);
    }

    @Override
    public void startRefresh(Link link) {
        Chip.run(link, FULL_REFRESH);
    }

    /** This chip holds BUSY high in deep sleep, which tells a finished refresh from a contact lost late in it. */
    @Override
    public void confirmPresent(Link link) {
        if (!link.busyRises()) {
            throw PanelFaults.goneAfterRefresh();
        }
    }

    @Override
    public ChipReport question(Link link) {
        restoreDefaults(link);
        Chip.run(link, LOAD_TEMPERATURE);
        link.awaitIdle();
        byte[] temperature = link.read(READ_TEMPERATURE, 2);
        int sixteenths = (temperature[0] << 4) | (Byte.toUnsignedInt(temperature[1]) >> 4);
        HexFormat hex = HexFormat.of().withUpperCase();
        String waveform = hex.formatHex(link.read(READ_DISPLAY_OPTIONS, 11), 7, 11);
        String userId = hex.formatHex(link.read(READ_USER_ID, 10));
        int status = statusUnderLoad(link);
        return new ChipReport(
                CHIP_ID, status, (status & 0x20) == 0, (status & 0x10) != 0, sixteenths / 16.0, waveform, userId, null);
    }

    /** Bits 5 and 4 mean nothing until both detections have run with the booster on. */
    private static int statusUnderLoad(Link link) {
        Chip.run(link, ANALOG_ON);
        link.awaitIdle();
        link.send(DETECT_HIGH_VOLTAGE, 0);
        link.awaitIdle();
        link.send(DETECT_SUPPLY, LEVEL_2V2);
        link.awaitIdle();
        int status = Chip.status(link);
        Chip.run(link, ANALOG_OFF);
        link.awaitIdle();
        return status;
    }

    private static void restoreDefaults(Link link) {
        link.send(SOFTWARE_RESET);
        link.awaitIdle();
        link.send(TEMPERATURE_SENSOR, INTERNAL_SENSOR);
    }

    private static void fill(Link link, int ram, byte[] plane) {
        link.send(X_COUNTER, 0);
        link.send(Y_COUNTER, 0, 0);
        link.write(ram, plane);
    }
}
