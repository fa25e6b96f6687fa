package org.epdinspect.service.cycle;

import org.epdinspect.camera.analysis.Analyzer;

/** The analysis under one calibration, with the id that results name it by. */
public record Gauge(String calibrationId, Analyzer analyzer) {}
