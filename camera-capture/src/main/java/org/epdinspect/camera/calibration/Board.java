package org.epdinspect.camera.calibration;

/** A printed checkerboard, counted in inner corners. */
public record Board(int cornersAlong, int cornersAcross, double squareMm) {}
