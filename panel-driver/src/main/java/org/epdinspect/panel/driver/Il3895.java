package org.epdinspect.panel.driver;

import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.display.Ink;

/**
 * The IL3895. The set-up values and the waveform are those of the module maker's driver, which differ from the sheet's
 * but are known to work. So are the two-byte Y addresses and the cursor set for every row, which give the right picture
 * whether the chip reads one byte of an address, as its sheet says, or two.
 */
final class Il3895 implements Chip {
    private static final int SOFT_START = 0x0C;
    private static final int DETECT_BREAK = 0x23;
    private static final int VCOM = 0x2C;
    private static final int WRITE_WAVEFORM = 0x32;
    private static final int DUMMY_LINE_PERIOD = 0x3A;
    private static final int GATE_LINE_WIDTH = 0x3B;

    private static final int CLOCK_ON = 0x80;
    private static final int REFRESH_THEN_ANALOG_OFF = 0xC7;
    private static final String FULL_WAVEFORM =
            "2255AA55AA55AA11" + "00".repeat(8) + "1E".repeat(8) + "01" + "00".repeat(5);

    private final int rows;

    Il3895(Geometry geometry) {
        this.rows = geometry.rows();
    }

    @Override
    public int maxClockHz() {
        return 4_000_000;
    }

    @Override
    public Duration resetPulse() {
        return Duration.ofMillis(5);
    }

    @Override
    public Duration resetRecovery() {
        return Duration.ofMillis(200);
    }

    @Override
    public void load(Link link, Frame frame) {
        int width = Plane.bytesPerRow(frame);
        link.send(DRIVER_OUTPUT, rows - 1, 0, 0);
        link.send(SOFT_START, 0xD7, 0xD6, 0x9D);
        link.send(VCOM, 0xA8);
        link.send(DUMMY_LINE_PERIOD, 0x1A);
        link.send(GATE_LINE_WIDTH, 0x08);
        link.send(BORDER, 0x03);
        link.send(ENTRY_MODE, X_THEN_Y_RISING);
        link.write(WRITE_WAVEFORM, HexFormat.of().parseHex(FULL_WAVEFORM));
        link.send(X_WINDOW, 0, width - 1);
        link.send(Y_WINDOW, 0, 0, rows, 0);
        byte[] plane = Plane.of(frame, ink -> ink != Ink.BLACK);
        for (int row = 0; row < rows; row++) {
            link.send(X_COUNTER, 0);
            link.send(Y_COUNTER, row, 0);
            link.write(WRITE_RAM, Arrays.copyOfRange(plane, row * width, (row + 1) * width));
        }
    }

    @Override
    public void startRefresh(Link link) {
        Chip.run(link, REFRESH_THEN_ANALOG_OFF);
    }

    @Override
    public void confirmPresent(Link link) {
        // The sheet does not say what BUSY does in deep sleep, so there is nothing to go by.
    }

    @Override
    public ChipReport question(Link link) {
        Chip.run(link, CLOCK_ON);
        link.awaitIdle();
        link.send(DETECT_BREAK);
        link.awaitIdle();
        int status = Chip.status(link);
        return new ChipReport(CHIP_ID, status, null, null, null, null, null, (status & 0x08) != 0);
    }
}
