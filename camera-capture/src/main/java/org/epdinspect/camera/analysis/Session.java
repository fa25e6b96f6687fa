package org.epdinspect.camera.analysis;

import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.display.TestPattern;

/** The analysis of one module. */
public final class Session {
    Session() {}

    public void add(TestPattern pattern, Photo photo) {
        pending();
    }

    public Analysis finish() {
        return pending();
    }

    private static Analysis pending() {
        throw new UnsupportedOperationException();
    }
}
