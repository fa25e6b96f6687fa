package org.epdinspect.camera.simulation;

/** A place, in millimetres or sensor pixels. */
record Point(double x, double y) {
    Point towards(double angle, double distance) {
        return new Point(x + distance * Math.cos(angle), y + distance * Math.sin(angle));
    }

    double distanceTo(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
