package org.epdinspect.camera.simulation;

import org.epdinspect.rules.display.Frame;

/** What the chip last drove the ink to, and what it showed before that, which leaves a ghost. */
public record Glass(Frame current, Frame previous) {}
