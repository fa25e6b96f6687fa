package org.epdinspect.panel.driver;

import org.epdinspect.panel.bus.CurrentSensor;
import org.epdinspect.panel.bus.PanelFaults;
import org.epdinspect.panel.bus.Timebase;
import org.epdinspect.rules.measurement.Supply;
import org.jspecify.annotations.Nullable;

/** Adds up the supply over a refresh and trips on a short circuit. Without a sensor it does nothing. */
final class SupplyWatch {
    /** The capacitors' inrush at power on is over within two of the sensor's conversions. */
    private static final long NANOS_TO_TRIP = 5_000_000;

    /** The lowest and highest supply that the sheets allow. */
    private static final double LEAST_VOLTS = 2.2;

    private static final double MOST_VOLTS = 3.7;
    /** The sheets' lowest typical current is 3 mA. Far under that, the shunt is bypassed or reversed. */
    private static final double LEAST_REFRESH_MILLIAMPS = 0.2;

    private final @Nullable CurrentSensor sensor;
    private final Timebase time;
    private @Nullable Long overLimitSinceNanos;
    private boolean tripped;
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
        if (supply == null) {
            return;
        }
        if (supply.meanMilliamps() < LEAST_REFRESH_MILLIAMPS) {
            throw PanelFaults.noCurrent(supply.meanMilliamps());
        }
        double volts = supply.meanMilliwatts() / supply.meanMilliamps();
        if (volts < LEAST_VOLTS || volts > MOST_VOLTS) {
            throw PanelFaults.wrongVoltage(volts, LEAST_VOLTS, MOST_VOLTS);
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
        long now = time.nanos();
        if (magnitude <= sensor.tripMilliamps()) {
            overLimitSinceNanos = null;
        } else if (overLimitSinceNanos == null) {
            overLimitSinceNanos = now;
        } else if (now - overLimitSinceNanos >= NANOS_TO_TRIP) {
            tripped = true;
            throw PanelFaults.shortCircuit(magnitude, sensor.tripMilliamps());
        }
        double step = (now - lastNanos) / 1e9;
        lastNanos = now;
        seconds += step;
        peakMilliamps = Math.max(peakMilliamps, sample.milliamps());
        milliampSeconds += sample.milliamps() * step;
        milliwattSeconds += sample.milliamps() * sample.volts() * step;
    }

    boolean hasSensor() {
        return sensor != null;
    }

    boolean tripped() {
        return tripped;
    }

    @Nullable
    Supply ofRefresh() {
        if (seconds == 0) {
            return null;
        }
        return new Supply(peakMilliamps, milliampSeconds / seconds, milliampSeconds, milliwattSeconds / seconds);
    }
}
