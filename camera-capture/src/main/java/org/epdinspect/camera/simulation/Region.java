package org.epdinspect.camera.simulation;

/** A rectangle of sensor pixels. The right and bottom ends are exclusive. */
record Region(int left, int top, int right, int bottom) {
    int width() {
        return right - left;
    }

    int height() {
        return bottom - top;
    }

    int area() {
        return width() * height();
    }

    int index(int x, int y) {
        return (y - top) * width() + x - left;
    }

    Region grownBy(int pixels) {
        return new Region(left - pixels, top - pixels, right + pixels, bottom + pixels);
    }

    Region within(Region other) {
        int newLeft = Math.max(left, other.left);
        int newTop = Math.max(top, other.top);
        return new Region(
                newLeft,
                newTop,
                Math.max(newLeft, Math.min(right, other.right)),
                Math.max(newTop, Math.min(bottom, other.bottom)));
    }
}
