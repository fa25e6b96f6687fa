package org.epdinspect.camera.calibration;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.epdinspect.rules.text.Text;

/** One camera and nest, calibrated for one model. Immutable. */
public final class Calibration {
    private Calibration() {}

    /** Throws {@code BadInput} if the file is absent, damaged or from a newer release. */
    public static Calibration read(Path file) {
        bytesOf();
        return new Calibration();
    }

    public static Calibration of(byte[] bytes) {
        bytesOf();
        return new Calibration();
    }

    public byte[] bytes() {
        return bytesOf();
    }

    public void write(Path file) {
        bytesOf();
    }

    public String id() {
        return String.valueOf(bytesOf().length);
    }

    public String model() {
        return id();
    }

    public Instant createdAt() {
        return Instant.parse(id());
    }

    public int widthPx() {
        return bytesOf().length;
    }

    public int heightPx() {
        return bytesOf().length;
    }

    public double mmPerPx() {
        return bytesOf().length;
    }

    public double blurMm() {
        return bytesOf().length;
    }

    public Residuals residuals() {
        return new Residuals(blurMm(), 0, 0, 0);
    }

    public List<Text> summary() {
        return List.of(Text.verbatim(id()));
    }

    private static byte[] bytesOf() {
        throw new UnsupportedOperationException();
    }
}
