package org.epdinspect.camera.flaw;

import org.epdinspect.camera.numeric.Point;
import org.epdinspect.rules.display.Box;

/** A side of a box, with coordinates along it and inwards from it. */
enum Side {
    LEFT,
    RIGHT,
    TOP,
    BOTTOM;

    boolean isUpright() {
        return this == LEFT || this == RIGHT;
    }

    double lengthMm(Box box) {
        return isUpright() ? box.heightMm() : box.widthMm();
    }

    Point at(Box box, double alongMm, double depthMm) {
        return switch (this) {
            case LEFT -> new Point(box.xMm() + depthMm, box.yMm() + alongMm);
            case RIGHT -> new Point(box.xMm() + box.widthMm() - depthMm, box.yMm() + alongMm);
            case TOP -> new Point(box.xMm() + alongMm, box.yMm() + depthMm);
            case BOTTOM -> new Point(box.xMm() + alongMm, box.yMm() + box.heightMm() - depthMm);
        };
    }

    double alongMm(Box box, Point mm) {
        return isUpright() ? mm.y() - box.yMm() : mm.x() - box.xMm();
    }

    /** Negative outside the box. */
    double depthMm(Box box, Point mm) {
        return switch (this) {
            case LEFT -> mm.x() - box.xMm();
            case RIGHT -> box.xMm() + box.widthMm() - mm.x();
            case TOP -> mm.y() - box.yMm();
            case BOTTOM -> box.yMm() + box.heightMm() - mm.y();
        };
    }

    static Side nearest(Box box, Point mm) {
        Side upright = mm.x() < box.xMm() + box.widthMm() / 2 ? LEFT : RIGHT;
        Side level = mm.y() < box.yMm() + box.heightMm() / 2 ? TOP : BOTTOM;
        return upright.depthMm(box, mm) < level.depthMm(box, mm) ? upright : level;
    }

    /** How far a point lies inside the box. */
    static double insideMm(Box box, Point mm) {
        return nearest(box, mm).depthMm(box, mm);
    }
}
