package org.epdinspect.camera.light;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.rules.Internal;

/** Linear light in the camera's three channels. */
public record Rgb(double red, double green, double blue) {

    /** Red has at least this multiple of its green. Higher reads a pale red ink as black. */
    private static final double MIN_RED_OVER_GREEN = 1.7;

    /** And this reflectance in its own channel. Lower reads a brownish black as red. */
    private static final double MIN_RED = 0.08;

    public static final Rgb ZERO = new Rgb(0, 0, 0);
    public static final Rgb ONE = new Rgb(1, 1, 1);

    /** Channel by channel; NaN if there are none. */
    @Internal
    public static Rgb median(List<Rgb> colours) {
        return new Rgb(median(colours, Rgb::red), median(colours, Rgb::green), median(colours, Rgb::blue));
    }

    private static double median(List<Rgb> colours, ToDoubleFunction<Rgb> channel) {
        Samples values = new Samples();
        colours.forEach(colour -> values.add(channel.applyAsDouble(colour)));
        return values.median();
    }

    public Rgb plus(Rgb other) {
        return new Rgb(red + other.red, green + other.green, blue + other.blue);
    }

    public Rgb minus(Rgb other) {
        return plus(other.times(-1));
    }

    public Rgb times(double factor) {
        return new Rgb(red * factor, green * factor, blue * factor);
    }

    public Rgb times(Rgb other) {
        return new Rgb(red * other.red, green * other.green, blue * other.blue);
    }

    public double dot(Rgb other) {
        return red * other.red + green * other.green + blue * other.blue;
    }

    public Rgb over(Rgb other) {
        return new Rgb(red / other.red, green / other.green, blue / other.blue);
    }

    /** With the weights that JPEG and grey conversions use. */
    public double luma() {
        return 0.299 * red + 0.587 * green + 0.114 * blue;
    }

    public Rgb greyed() {
        return ONE.times(luma());
    }

    /** Red ink, the pull tab and the amber flex cable, and nothing that is black, white or grey. */
    public boolean isReddishBeside(Rgb white) {
        return red * white.green > MIN_RED_OVER_GREEN * green * white.red && red > MIN_RED * white.red;
    }

    public double channel(int index) {
        return index == 0 ? red : index == 1 ? green : blue;
    }
}
