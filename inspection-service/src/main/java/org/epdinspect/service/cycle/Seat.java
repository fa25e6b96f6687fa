package org.epdinspect.service.cycle;

import java.time.Duration;
import org.epdinspect.camera.source.Camera;
import org.epdinspect.panel.driver.Panel;
import org.epdinspect.rules.profile.Profile;

/**
 * A module in a nest, ready to be driven and photographed.
 *
 * @param refreshTime how long one pattern is expected to take
 */
public record Seat(Profile profile, Panel panel, Camera camera, Duration refreshTime) {}
