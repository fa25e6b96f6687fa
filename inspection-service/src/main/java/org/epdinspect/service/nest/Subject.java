package org.epdinspect.service.nest;

import org.epdinspect.camera.calibration.Board;
import org.epdinspect.rules.display.TestPattern;

/** What lies under the camera for a photo outside a cycle. A real nest takes a person's word; a simulated one puts it there. */
public sealed interface Subject {
    record Anything() implements Subject {}

    record FlatCard() implements Subject {}

    record PrintedBoard(Board board) implements Subject {}

    /** An unpowered module that was left showing a pattern. */
    record RestingModule(String serial, TestPattern showing) implements Subject {}
}
