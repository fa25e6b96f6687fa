package org.epdinspect.camera.calibration;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;

/** One camera and nest, calibrated for one model. Immutable. */
public final class Calibration {
    private static final int ID_BYTES = 6;
    private static final double WARNED_EDGE_CONTRAST_L = 6;

    private final byte[] bytes;
    private final CalibrationFile content;
    private final String id;

    private Calibration(String name, byte[] bytes) {
        this.bytes = bytes;
        this.content = CalibrationFile.unpack(name, bytes);
        try {
            this.id = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, ID_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Throws {@link BadInput} if the file is absent, damaged or from a newer release. */
    public static Calibration read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new Calibration(file.toString(), in.readNBytes(CalibrationFile.MAX_BYTES));
        } catch (NoSuchFileException e) {
            throw new BadInput("{0} does not exist.", "{0} 不存在。", file);
        } catch (IOException e) {
            throw new BadInput("{0} cannot be read: {1}", "无法读取 {0}：{1}", file, e.toString());
        }
    }

    /** From {@link #bytes()}, and as strict as {@link #read}. */
    public static Calibration of(byte[] bytes) {
        return new Calibration("The calibration", bytes.clone());
    }

    /** The file's content. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** Replaces the file only once the new one is whole and on the disk. */
    public void write(Path file) {
        Path target = file.toAbsolutePath();
        Path draft = target.resolveSibling(target.getFileName() + "." + id + ".part");
        try {
            if (Files.isDirectory(target)) {
                throw new BadInput("{0} is a folder. Name a file.", "{0} 是文件夹。请指定文件。", file);
            }
            Files.createDirectories(target.resolveSibling("."));
            Files.write(draft, bytes, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new BadInput("{0} cannot be written: {1}", "无法写入 {0}：{1}", file, e.toString());
        }
    }

    /** Twelve hexadecimal digits of the content's SHA-256. */
    public String id() {
        return id;
    }

    public String model() {
        return content.model();
    }

    public Instant createdAt() {
        return Instant.parse(content.createdAt());
    }

    public int widthPx() {
        return content.widthPx();
    }

    public int heightPx() {
        return content.heightPx();
    }

    /** In the middle of the module. */
    public double mmPerPx() {
        return optics().mmPerPx() * optics().width() / widthPx();
    }

    /** The sigma of the blur at an edge of the ink. */
    public double blurMm() {
        return optics().blurMm();
    }

    public Residuals residuals() {
        return content.residuals();
    }

    /** For the analysis; not for use outside this module. */
    public Optics optics() {
        return content.optics();
    }

    /** Of a sample in the pictures that it was made from. Empty for format 1, which recorded nothing of their form. */
    @Internal
    public OptionalInt pictureBits() {
        return content.pictureBits() == 0 ? OptionalInt.empty() : OptionalInt.of(content.pictureBits());
    }

    /** What was found on the reference module, a line each. A calibration of format 1 has none. */
    @Internal
    public List<Text> remarks() {
        return content.remarks();
    }

    /** With more remarks, and so with another id. */
    @Internal
    public Calibration withRemarks(List<Text> more) {
        return of(content.withRemarks(more).pack());
    }

    /** The resolution, the residuals, any warning and the remarks, a line each. */
    public List<Text> summary() {
        Residuals left = residuals();
        List<Text> lines = new ArrayList<>(List.of(
                Text.of("Calibration {0} for {1}", "校准 {0}，型号 {1}", id, model()),
                Text.of(
                        "Resolution: {0} × {1} pixels, {2} µm a pixel, blur {3} µm",
                        "分辨率：{0} × {1} 像素，每像素 {2} µm，模糊 {3} µm",
                        widthPx(),
                        heightPx(),
                        rounded(1000 * mmPerPx(), 10),
                        rounded(1000 * blurMm(), 1)),
                Text.of(
                        "Lens residual: {0} µm; the module's size differs from the checkerboard's scale by {1} %",
                        "镜头残差：{0} µm；模组尺寸与棋盘格比例相差 {1}%",
                        rounded(1000 * left.lensMm(), 10),
                        rounded(left.scalePercent(), 100)),
                Text.of(
                        "Flat-field residual: {0} L*; dust shadows corrected: {1}",
                        "平场残差：{0} L*；已校正的灰尘阴影：{1} 处",
                        rounded(left.flatL(), 100),
                        optics().flat().dust().size()),
                Text.of("Colour residual: ΔE {0}", "颜色残差：ΔE {0}", rounded(left.colourDeltaE(), 100))));
        if (optics().border().edgeContrastL() < WARNED_EDGE_CONTRAST_L) {
            lines.add(Text.of(
                    "Warning: the nest is only {0} L* from the edge seal, so chips may go unseen. Use a darker nest.",
                    "警告：治具与封边的明度仅相差 {0} L*，可能漏检崩边。请改用深色治具。",
                    rounded(optics().border().edgeContrastL(), 10)));
        }
        lines.addAll(remarks());
        return lines;
    }

    private static double rounded(double value, int perUnit) {
        return Math.rint(value * perUnit) / perUnit;
    }
}
