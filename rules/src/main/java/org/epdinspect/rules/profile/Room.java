package org.epdinspect.rules.profile;

/** The conditions in which the datasheet wants modules inspected. */
public record Room(String clause, Range temperatureC, Range humidityPercent, Range illuminanceLux) {

    /** Inclusive. */
    public record Range(double min, double max) {
        public boolean contains(double value) {
            return value >= min && value <= max;
        }
    }
}
