package org.epdinspect.service.nest;

import java.time.Duration;
import org.epdinspect.panel.pi.SensorWiring;
import org.epdinspect.panel.pi.Wiring;
import org.epdinspect.rules.Internal;
import org.jspecify.annotations.Nullable;

/** One entry of the {@code nests} section, checked and with its defaults filled in. */
public record NestPlan(
        String name,
        Wiring wiring,
        CameraEntry camera,
        @Nullable SensorWiring sensor,
        @Nullable Integer startButton,
        @Nullable Integer passLamp,
        @Nullable Integer failLamp,
        Duration calibrationMaxAge,
        @Internal ExtraPins extraPins) {
    public NestPlan(
            String name,
            Wiring wiring,
            CameraEntry camera,
            @Nullable SensorWiring sensor,
            @Nullable Integer startButton,
            @Nullable Integer passLamp,
            @Nullable Integer failLamp,
            Duration calibrationMaxAge) {
        this(name, wiring, camera, sensor, startButton, passLamp, failLamp, calibrationMaxAge, ExtraPins.NONE);
    }
}
