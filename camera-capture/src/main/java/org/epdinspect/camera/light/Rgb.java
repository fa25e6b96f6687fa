package org.epdinspect.camera.light;

/** Linear light in the camera's three channels. */
public record Rgb(double red, double green, double blue) {
    public static final Rgb ZERO = new Rgb(0, 0, 0);
    public static final Rgb ONE = new Rgb(1, 1, 1);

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
        return red * white.green > 1.7 * green * white.red && red > 0.08 * white.red;
    }

    public double channel(int index) {
        return index == 0 ? red : index == 1 ? green : blue;
    }
}
