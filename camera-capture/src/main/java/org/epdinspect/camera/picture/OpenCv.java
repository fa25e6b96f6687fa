package org.epdinspect.camera.picture;

/** Loads OpenCV's native library. Call it before the first use of any OpenCV class. */
public final class OpenCv {
    private static boolean loaded;

    private OpenCv() {}

    public static synchronized void load() {
        if (!loaded) {
            nu.pattern.OpenCV.loadLocally();
            loaded = true;
        }
    }
}
