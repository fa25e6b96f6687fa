package org.epdinspect.service.nest;

import java.time.Duration;
import org.epdinspect.panel.pi.SensorWiring;
import org.epdinspect.panel.pi.Wiring;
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
        Duration calibrationMaxAge) {}
