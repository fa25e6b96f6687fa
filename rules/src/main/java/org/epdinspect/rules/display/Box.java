package org.epdinspect.rules.display;

/** An upright rectangle in module coordinates. */
public record Box(double xMm, double yMm, double widthMm, double heightMm) {
    public boolean contains(double pointXMm, double pointYMm) {
        return pointXMm >= xMm && pointXMm <= xMm + widthMm && pointYMm >= yMm && pointYMm <= yMm + heightMm;
    }

    public Box grownBy(double mm) {
        return new Box(xMm - mm, yMm - mm, widthMm + 2 * mm, heightMm + 2 * mm);
    }
}
