package org.epdinspect.service.nest;

import java.util.function.Consumer;
import org.epdinspect.camera.source.V4l2Device;
import org.epdinspect.camera.source.VideoDevice;
import org.epdinspect.panel.bus.CurrentSensor;
import org.epdinspect.panel.bus.PanelBus;
import org.epdinspect.panel.pi.SensorWiring;
import org.epdinspect.panel.pi.Wiring;

/** The pins, buses and video devices of a computer. One that is absent is a {@code StationFault}. */
public interface Devices extends AutoCloseable {
    static Devices ofThisComputer() {
        return new PiDevices();
    }

    PanelBus bus(Wiring wiring);

    CurrentSensor sensor(SensorWiring wiring);

    Consumer<Boolean> lamp(int pin);

    void button(int pin, Runnable action);

    VideoDevice video(V4l2Device device);

    @Override
    void close();
}
