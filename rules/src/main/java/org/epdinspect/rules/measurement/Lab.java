package org.epdinspect.rules.measurement;

/** A CIELAB colour. */
public record Lab(double l, double a, double b) {
    /** ΔE*ab of 1976. */
    public double deltaE(Lab other) {
        return Math.sqrt(Math.pow(l - other.l, 2) + Math.pow(a - other.a, 2) + Math.pow(b - other.b, 2));
    }

    /** Luminous reflectance, from 0 to 1. */
    public double reflectance() {
        return l > 8 ? Math.pow((l + 16) / 116, 3) : l * 27 / 24389;
    }
}
