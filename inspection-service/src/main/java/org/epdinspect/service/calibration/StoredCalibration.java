package org.epdinspect.service.calibration;

import org.epdinspect.camera.calibration.Calibration;

/** A calibration with its record. */
public record StoredCalibration(CalibrationRecord record, Calibration calibration) {}
