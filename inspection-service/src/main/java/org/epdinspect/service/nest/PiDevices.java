package org.epdinspect.service.nest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.epdinspect.camera.source.V4l2Device;
import org.epdinspect.camera.source.VideoDevice;
import org.epdinspect.panel.bus.CurrentSensor;
import org.epdinspect.panel.bus.PanelBus;
import org.epdinspect.panel.pi.Board;
import org.epdinspect.panel.pi.SensorWiring;
import org.epdinspect.panel.pi.StartButton;
import org.epdinspect.panel.pi.Wiring;
import org.jspecify.annotations.Nullable;

/** A Raspberry Pi, opened at the first use of a pin. */
final class PiDevices implements Devices {
    private final List<StartButton> buttons = new ArrayList<>();
    private @Nullable Board board;

    @Override
    public synchronized PanelBus bus(Wiring wiring) {
        return board().bus(wiring);
    }

    @Override
    public synchronized CurrentSensor sensor(SensorWiring wiring) {
        return board().sensor(wiring);
    }

    @Override
    public synchronized Consumer<Boolean> lamp(int pin) {
        return board().lamp(pin);
    }

    @Override
    public synchronized void button(int pin, Runnable action) {
        buttons.add(board().button(pin, action));
    }

    @Override
    public VideoDevice video(V4l2Device device) {
        return device;
    }

    @Override
    public synchronized void close() {
        buttons.forEach(StartButton::close);
        if (board != null) {
            board.close();
            board = null;
        }
    }

    private Board board() {
        if (board == null) {
            board = Board.open();
        }
        return board;
    }
}
