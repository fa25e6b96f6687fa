package org.epdinspect.panel.emulator;

import java.util.HexFormat;
import org.epdinspect.panel.bus.Timebase;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.profile.Profile;
import org.jspecify.annotations.Nullable;

/** The SSD1680: 176 sources, 296 gates, two planes. Both display modes give a full refresh. */
final class EmulatedSsd1680 extends EmulatedChip {
    private static final int TEMPERATURE_AFTER_RESET = 0x7FF;
    private static final byte[] DISPLAY_OPTIONS = HexFormat.of().parseHex("00000000000000" + "53494D31");
    private static final byte[] USER_ID = HexFormat.of().parseHex("454D554C415445440000");

    private final boolean threeInks;
    private double ambientCelsius = 23;
    private int ramOptions;
    private boolean sourcesFromS8;
    private boolean internalSensor;
    private int temperatureSixteenths;
    private boolean highVoltageMissing;

    EmulatedSsd1680(Profile profile, Timebase time) {
        super(profile, new Ram(2, 22, 296), time);
        this.threeInks = profile.inks().contains(Ink.RED);
    }

    void ambient(double celsius) {
        ambientCelsius = celsius;
    }

    /** The module sheets' defaults, whose Y window runs against the default entry mode. */
    @Override
    void restoreDefaults() {
        gates = 296;
        ram.x.window(1, (profile.geometry().columns() + 7) / 8);
        ram.y.window(profile.geometry().rows() - 1, 0);
        ramOptions = 0;
        sourcesFromS8 = false;
        internalSensor = false;
        temperatureSixteenths = TEMPERATURE_AFTER_RESET;
        highVoltageMissing = false;
    }

    @Override
    void begin(int command) {
        if (command == 0x14) {
            highVoltageMissing = !analogOn;
        }
        if (command == 0x14 || command == 0x15) {
            workFor(SHORT_COMMAND);
        }
    }

    @Override
    void parameter(int command, int index, int value) {
        switch (command) {
            case 0x01 -> {
                gates = nineBits(gates - 1, index, value) + 1;
                gatesReversed = index == 2 ? (value & 1) != 0 : gatesReversed;
            }
            case 0x18 -> internalSensor = value == 0x80;
            case 0x21 -> {
                ramOptions = index == 0 ? value : ramOptions;
                sourcesFromS8 = index == 1 ? (value & 0x80) != 0 : sourcesFromS8;
            }
            case 0x26 -> ram.write(1, value);
            case 0x32 -> waveformLoaded = index >= 152;
            case 0x45 -> {
                ram.y.start = nineBits(ram.y.start, index, value);
                ram.y.end = nineBits(ram.y.end, index - 2, value);
            }
            case 0x4F -> ram.y.at = nineBits(ram.y.at, index, value);
            default -> {}
        }
    }

    @Override
    void activate(int sequence) {
        if ((sequence & 0x20) != 0 && clockOn && internalSensor) {
            temperatureSixteenths = (int) Math.round(ambientCelsius * 16);
        }
    }

    @Override
    byte[] reply(int command) {
        return switch (command) {
            case 0x1B -> new byte[] {(byte) (temperatureSixteenths >> 4), (byte) (temperatureSixteenths << 4)};
            case 0x2D -> DISPLAY_OPTIONS;
            case 0x2E -> USER_ID;
            case 0x2F -> new byte[] {(byte) (highVoltageMissing ? 0x21 : 0x01)};
            default -> new byte[0];
        };
    }

    @Override
    @Nullable
    Ink inkAt(int column, int ramRow) {
        int ramColumn = column + profile.chip().sourceOffset() - (sourcesFromS8 ? 8 : 0);
        if (!ram.holds(ramColumn, ramRow)) {
            return null;
        }
        if (threeInks && optioned(ram.bit(1, ramColumn, ramRow), ramOptions >> 4)) {
            return Ink.RED;
        }
        return optioned(ram.bit(0, ramColumn, ramRow), ramOptions) ? Ink.WHITE : Ink.BLACK;
    }

    @Override
    boolean busyInSleep() {
        return true;
    }

    /** Command 21: 4 reads a plane as zeros, 8 inverts it. */
    private static boolean optioned(boolean bit, int option) {
        return (option & 4) == 0 && bit != ((option & 8) != 0);
    }

    /** A register of nine bits, written low byte first. */
    private static int nineBits(int register, int index, int value) {
        return switch (index) {
            case 0 -> (register & 0x100) | value;
            case 1 -> (register & 0xFF) | ((value & 1) << 8);
            default -> register;
        };
    }
}
