package org.epdinspect.camera.analysis;

import java.time.Duration;
import java.util.Map;
import org.epdinspect.camera.locate.Pose;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Measurements;

/**
 * What one module's photos showed.
 *
 * @param poses where the module lies in each photo
 * @param stageTimes the time spent in each stage, over all photos
 */
public record Analysis(Measurements measurements, Map<TestPattern, Pose> poses, Map<Stage, Duration> stageTimes) {}
