package dev.rille.runtime.collision.internal;

import static dev.rille.runtime.geometry.internal.Coordinates.SLACK;

/** A box on a straight path. It tells a grid which cells to look at, row by row, so that a long diagonal stays cheap. */
final class Sweep {
    double x;
    double y;
    double width;
    double height;
    double dx;
    double dy;

    Sweep from(double left, double top, double boxWidth, double boxHeight) {
        x = left;
        y = top;
        width = boxWidth;
        height = boxHeight;
        return to(left, top);
    }

    Sweep to(double goalX, double goalY) {
        dx = goalX - x;
        dy = goalY - y;
        return this;
    }

    double top() {
        return y + Math.min(0, dy) - SLACK;
    }

    double bottom() {
        return y + Math.max(0, dy) + height + SLACK;
    }

    /** At most how wide a strip the box covers within a band of some height. */
    double widthWithin(double band) {
        return width + Math.abs(dx) * Math.min(1, (height + band) / Math.abs(dy));
    }

    /** How far left the box gets while any of it is between two heights. */
    double left(double fromY, double toY) {
        return x + Math.min(dxOnEntering(fromY), dxOnLeaving(toY)) - SLACK;
    }

    double right(double fromY, double toY) {
        return x + Math.max(dxOnEntering(fromY), dxOnLeaving(toY)) + width + SLACK;
    }

    private double dxOnEntering(double fromY) {
        return dy == 0 ? 0 : dx * share((fromY - SLACK - height - y) / dy);
    }

    private double dxOnLeaving(double toY) {
        return dy == 0 ? dx : dx * share((toY + SLACK - y) / dy);
    }

    private static double share(double time) {
        return Math.max(0, Math.min(time, 1));
    }

    /** False if the path cannot touch a box. */
    boolean comesNear(PlacedBox box) {
        double bottom = box.y + box.height;
        return box.y <= bottom()
                && bottom >= top()
                && box.x <= right(box.y, bottom)
                && box.x + box.width >= left(box.y, bottom);
    }
}
