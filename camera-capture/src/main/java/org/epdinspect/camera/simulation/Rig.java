package org.epdinspect.camera.simulation;

import java.util.List;
import java.util.Locale;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Geometry;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;

/**
 * A simulated camera, lens, lamp and nest, set up for one size of module. Immutable and thread-safe. It holds 6 bytes
 * a pixel, so nests should share one.
 */
public final class Rig {
    private record Format(int width, int height) {}

    /** Small sensors come up more often, as they do on stations, and they render sooner. */
    private static final List<Format> FORMATS = List.of(
            new Format(1920, 1080),
            new Format(1920, 1200),
            new Format(2048, 1088),
            new Format(2048, 1088),
            new Format(2304, 1296),
            new Format(2048, 1536),
            new Format(2592, 1296),
            new Format(2448, 2048),
            new Format(2592, 1944),
            new Format(3280, 2464),
            new Format(4056, 3040));

    private static final List<Lab> NESTS = List.of(
            new Lab(12, 0, -1),
            new Lab(24, 0, 0),
            new Lab(35, 0, 0),
            new Lab(49, 0, -2),
            new Lab(38, -22, 8),
            new Lab(33, 4, -26),
            new Lab(46, 8, 22),
            new Lab(73, 0, 1));

    private static final Backdrop GREY_CARD = new Backdrop(new Lab(62, 0, 0), 0.001f);
    private static final double FINEST_MM = 0.020;
    private static final double COARSEST_MM = 0.045;

    /** What the view spans beyond the module, so that it stays whole however it is seated. */
    private static final double SPARE_MM = 11;

    private final Lens lens;
    private final Lighting lighting;
    private final Sensor sensor;
    private final Backdrop nest;
    private final int quarterTurns;
    private final long seed;
    private final float[] gains;
    private final Mosaic emptyNest;

    Rig(Lens lens, Lighting lighting, Sensor sensor, Lab nestColour, int quarterTurns, long seed) {
        this.lens = lens;
        this.lighting = lighting;
        this.sensor = sensor;
        this.nest = new Backdrop(nestColour, 0.006f);
        this.quarterTurns = quarterTurns;
        this.seed = seed;
        this.gains = lighting.gains(lens);
        this.emptyNest = nest.alone(lens, sensor.leak());
    }

    /** A well set up 1920×1080 JPEG camera, the cheapest to render. The flex cable points right. */
    public static Rig standard(Profile profile) {
        Format format = new Format(1920, 1080);
        double mmPerPixel = Math.max(0.040, fittingScale(profile.geometry(), format));
        Lens lens = new Lens(format.width(), format.height(), mmPerPixel, 0.012, 0.006, -0.004, 0.7);
        return new Rig(lens, Lighting.standard(), Sensor.standard(), new Lab(35, 0, 0), 3, 0);
    }

    /** Any rig of 2 to 12 megapixels. */
    public static Rig seeded(Profile profile, long seed) {
        return seeded(profile, seed, new Dice("format", seed).oneOf(FORMATS));
    }

    /** The same rig with a 16:9 sensor of 2 to 20 megapixels. */
    public static Rig seeded(Profile profile, long seed, double megapixels) {
        if (!(megapixels >= 2 && megapixels <= 20)) {
            throw new IllegalArgumentException("A rig has 2 to 20 megapixels, not " + megapixels);
        }
        int unit = (int) Math.round(Math.sqrt(megapixels * 1e6 / (32 * 18)));
        return seeded(profile, seed, new Format(32 * unit, 18 * unit));
    }

    private static Rig seeded(Profile profile, long seed, Format format) {
        Dice dice = new Dice("rig", seed);
        double finest = Math.max(FINEST_MM, fittingScale(profile.geometry(), format));
        double mmPerPixel = dice.between(finest, Math.max(finest, Math.min(COARSEST_MM, 1.6 * finest)));
        int quarterTurns = dice.count(0, 3);
        boolean portrait = quarterTurns % 2 == 0
                && format.height() * mmPerPixel < profile.geometry().outlineHeightMm() + SPARE_MM;
        Lens lens = new Lens(
                portrait ? format.height() : format.width(),
                portrait ? format.width() : format.height(),
                mmPerPixel,
                dice.between(-0.02, 0.04),
                dice.within(0.02),
                dice.within(0.02),
                dice.between(0.55, Math.min(1.4, Math.max(0.6, 0.042 / mmPerPixel))));
        return new Rig(lens, Lighting.seeded(dice), Sensor.seeded(dice), dice.oneOf(NESTS), quarterTurns, seed);
    }

    private static double fittingScale(Geometry geometry, Format format) {
        return Math.max(
                (geometry.outlineHeightMm() + SPARE_MM) / format.width(),
                (geometry.outlineWidthMm() + SPARE_MM) / format.height());
    }

    /** Puts a module in the nest. Each seed gives another pose, lamp level and noise. */
    public Seating seat(SimulatedModule module, long seatingSeed) {
        return seat(module, seatingSeed, Mishap.NONE);
    }

    public Seating seat(SimulatedModule module, long seatingSeed, Mishap mishap) {
        return new Seating(this, module, seatingSeed, mishap);
    }

    /** A plain grey card that fills the view. */
    public Photo flatCard() {
        return flatCardExposure().photo(seed);
    }

    public Photo checkerboard(Checkerboard board) {
        return exposureOf(board).photo(seed + 1);
    }

    public int width() {
        return lens.width();
    }

    public int height() {
        return lens.height();
    }

    /** In the middle of the picture. */
    public double mmPerPixel() {
        return lens.mmPerPixel();
    }

    /** Of its pictures: {@code jpg} or {@code png}. */
    public String fileExtension() {
        return sensor.extension();
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%d×%d, %.1f µm/px, turned %d°, blur %.2f px, distortion %.1f %%, %s, %s, nest L* %.0f",
                width(),
                height(),
                1000 * mmPerPixel(),
                90 * quarterTurns,
                lens.blurPixels(),
                100 * lens.distortion(),
                sensor.tone(),
                sensor.jpegQuality() == Sensor.PNG ? "PNG" : "JPEG " + sensor.jpegQuality(),
                nest.colour().l());
    }

    Exposure flatCardExposure() {
        return new Exposure(this, GREY_CARD.alone(lens, sensor.leak()), 1);
    }

    Exposure emptyNestExposure() {
        return new Exposure(this, emptyNest, 1);
    }

    Exposure exposureOf(Checkerboard board) {
        Box area = board.area();
        double angle = nestAngle() + Math.toRadians(new Dice("checkerboard", seed).within(2));
        Projection projection = new Projection(lens, angle, new Point(area.widthMm() / 2, area.heightMm() / 2));
        Canvas canvas = new Canvas(projection, projection.around(area), sensor.leak());
        Checkerboard.PAPER.paint(canvas);
        board.paint(canvas);
        Mosaic mosaic = Checkerboard.PAPER.alone(lens, sensor.leak());
        mosaic.expose(canvas);
        return new Exposure(this, mosaic, 1);
    }

    double nestAngle() {
        return quarterTurns * Math.PI / 2;
    }

    Lens lens() {
        return lens;
    }

    Lighting lighting() {
        return lighting;
    }

    SideLighting sideLighting() {
        return SideLighting.seeded(seed);
    }

    Sensor sensor() {
        return sensor;
    }

    Backdrop nest() {
        return nest;
    }

    float[] gains() {
        return gains;
    }
}
