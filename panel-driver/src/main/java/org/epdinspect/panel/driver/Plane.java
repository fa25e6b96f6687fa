package org.epdinspect.panel.driver;

import java.util.function.Predicate;
import org.epdinspect.rules.display.Frame;
import org.epdinspect.rules.display.Ink;

/** One bit a pixel: rows top first and padded to whole bytes, the leftmost pixel in bit 7. */
final class Plane {
    private Plane() {}

    static int bytesPerRow(Frame frame) {
        return (frame.columns() + 7) / 8;
    }

    static byte[] of(Frame frame, Predicate<Ink> set) {
        int width = bytesPerRow(frame);
        byte[] plane = new byte[width * frame.rows()];
        for (int row = 0; row < frame.rows(); row++) {
            for (int column = 0; column < frame.columns(); column++) {
                if (set.test(frame.inkAt(column, row))) {
                    plane[row * width + column / 8] |= (byte) (0x80 >> (column % 8));
                }
            }
        }
        return plane;
    }
}
