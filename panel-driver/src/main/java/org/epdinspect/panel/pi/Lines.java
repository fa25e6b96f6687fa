package org.epdinspect.panel.pi;

/** The kernel's GPIO lines, by BCM number. A line is claimed by the first call that gives it a direction. */
interface Lines extends AutoCloseable {
    void output(int pin, boolean high);

    /** The line is pulled down unless it is pulled up. */
    void input(int pin, boolean pulledUp);

    void set(int pin, boolean high);

    boolean isHigh(int pin);

    /** Gives every line back. */
    @Override
    void close();
}
