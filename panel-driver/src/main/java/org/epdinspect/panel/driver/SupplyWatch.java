package org.epdinspect.panel.driver;

import org.epdinspect.panel.bus.CurrentSensor;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.panel.bus.Timebase;
import org.epdinspect.rules.measurement.Supply;
import org.jspecify.annotations.Nullable;

/** Adds up the supply over a refresh and trips on a short circuit. Without a sensor it does nothing. */
final class SupplyWatch {
    /** The capacitors' inrush at power on is over within one or two samples. */
    private static final int SAMPLES_TO_TRIP = 3;
    /** The sheets' lowest typical current is 3 mA. Far under that, the shunt is bypassed or reversed. */
    private static final double LEAST_REFRESH_MILLIAMPS = 0.2;

    private final @Nullable CurrentSensor sensor;
    private final Timebase time;
    private int samplesOverLimit;
    private long lastNanos;
    private double seconds;
    private double peakMilliamps;
    private double milliampSeconds;
    private double milliwattSeconds;

    SupplyWatch(@Nullable CurrentSensor sensor, Timebase time) {
        this.sensor = sensor;
        this.time = time;
    }

    static void requirePlausible(@Nullable Supply supply) {
        if (supply != null && supply.meanMilliamps() < LEAST_REFRESH_MILLIAMPS) {
            throw PanelFaults.noCurrent(supply.meanMilliamps());
        }
    }

    void beginRefresh() {
        lastNanos = time.nanos();
        seconds = 0;
        peakMilliamps = 0;
        milliampSeconds = 0;
        milliwattSeconds = 0;
    }

    void sample() {
        if (sensor == null) {
            return;
        }
        CurrentSensor.Sample sample = sensor.read();
        double magnitude = Math.abs(sample.milliamps());
        samplesOverLimit = magnitude > sensor.tripMilliamps() ? samplesOverLimit + 1 : 0;
        if (tripped()) {
            throw PanelFaults.shortCircuit(magnitude, sensor.tripMilliamps());
        }
        long now = time.nanos();
        double step = (now - lastNanos) / 1e9;
        lastNanos = now;
        seconds += step;
        peakMilliamps = Math.max(peakMilliamps, sample.milliamps());
        milliampSeconds += sample.milliamps() * step;
        milliwattSeconds += sample.milliamps() * sample.volts() * step;
    }

    boolean tripped() {
        return samplesOverLimit >= SAMPLES_TO_TRIP;
    }

    @Nullable
    Supply ofRefresh() {
        if (seconds == 0) {
            return null;
        }
        return new Supply(peakMilliamps, milliampSeconds / seconds, milliampSeconds, milliwattSeconds / seconds);
    }
}
