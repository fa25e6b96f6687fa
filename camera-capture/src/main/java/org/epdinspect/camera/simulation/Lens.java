package org.epdinspect.camera.simulation;

/**
 * Where each sensor pixel looks, and how sharply.
 *
 * @param distortion the share by which the picture's corners look further out than a perfect lens would
 * @param keystoneX the change of scale from the centre to half a diagonal away, from a tilted camera
 * @param blurPixels the Gaussian blur's standard deviation
 */
record Lens(
        int width,
        int height,
        double mmPerPixel,
        double distortion,
        double keystoneX,
        double keystoneY,
        double blurPixels) {

    Region sensor() {
        return new Region(0, 0, width, height);
    }

    /** The place on the nest, in millimetres from the optical axis. Pixel (0, 0) spans 0 to 1. */
    Point lookingAt(double pixelX, double pixelY) {
        double halfDiagonal = Math.sqrt((double) width * width + (double) height * height) / 2;
        double dx = pixelX - width / 2.0;
        double dy = pixelY - height / 2.0;
        double radial = 1 + distortion * (dx * dx + dy * dy) / (halfDiagonal * halfDiagonal);
        double scale = mmPerPixel * radial / (1 + (keystoneX * dx + keystoneY * dy) * radial / halfDiagonal);
        return new Point(dx * scale, dy * scale);
    }

    Lens blurredBy(double mm) {
        return new Lens(width, height, mmPerPixel, distortion, keystoneX, keystoneY, mm / mmPerPixel);
    }

    Lens knocked(double scale, double tilt) {
        return new Lens(width, height, mmPerPixel * scale, distortion, keystoneX + tilt, keystoneY - tilt, blurPixels);
    }

    /** How far the blur carries light. */
    int haloPixels() {
        return (int) Math.ceil(3.5 * blurPixels);
    }
}
