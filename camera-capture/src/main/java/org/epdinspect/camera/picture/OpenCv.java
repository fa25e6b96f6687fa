package org.epdinspect.camera.picture;

import org.opencv.core.Core;

/** Loads OpenCV's native library. Call it before the first use of any OpenCV class. */
public final class OpenCv {
    private static boolean loaded;

    private OpenCv() {}

    public static synchronized void load() {
        if (!loaded) {
            NativeLibrary.load();
            // Nests run side by side on threads of their own; a second pool would only compete with them.
            Core.setNumThreads(1);
            loaded = true;
        }
    }
}
