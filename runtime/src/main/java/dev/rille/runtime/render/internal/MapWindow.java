package dev.rille.runtime.render.internal;

import org.joml.Matrix3x2fc;

/** A rectangle of a tile map, in its pixels. It is reused from frame to frame. */
final class MapWindow {
    double left;
    double top;
    double right;
    double bottom;

    /** Becomes the box around what a target shows through a transform. Returns false if that is nothing. */
    boolean setToView(Matrix3x2fc m, float width, float height) {
        double determinant = (double) m.m00() * m.m11() - (double) m.m01() * m.m10();
        double toCentreX = width / 2.0 - m.m20();
        double toCentreY = height / 2.0 - m.m21();
        double x = (m.m11() * toCentreX - m.m10() * toCentreY) / determinant;
        double y = (m.m00() * toCentreY - m.m01() * toCentreX) / determinant;
        double halfWidth = (Math.abs(m.m11()) * width + Math.abs(m.m10()) * height) / Math.abs(2 * determinant);
        double halfHeight = (Math.abs(m.m01()) * width + Math.abs(m.m00()) * height) / Math.abs(2 * determinant);
        left = x - halfWidth;
        top = y - halfHeight;
        right = x + halfWidth;
        bottom = y + halfHeight;
        return Double.isFinite(area()) && area() > 0;
    }

    /** Becomes another window, moved, and with a margin around it. */
    void set(MapWindow other, double moveX, double moveY, double margin) {
        left = other.left + moveX - margin;
        top = other.top + moveY - margin;
        right = other.right + moveX + margin;
        bottom = other.bottom + moveY + margin;
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    double area() {
        return width() * height();
    }

    double centreX() {
        return (left + right) / 2;
    }

    double centreY() {
        return (top + bottom) / 2;
    }

    /** Quads count from a whole pixel nearby, so that neighbours share their edges exactly even far out on a map. */
    double originX() {
        return Math.abs(centreX()) < width() ? 0 : Math.floor(centreX());
    }

    double originY() {
        return Math.abs(centreY()) < height() ? 0 : Math.floor(centreY());
    }

    boolean contains(MapWindow other) {
        return left <= other.left && top <= other.top && right >= other.right && bottom >= other.bottom;
    }

    boolean overlaps(double x, double y, double halfWidth, double halfHeight) {
        return x + halfWidth > left && x - halfWidth < right && y + halfHeight > top && y - halfHeight < bottom;
    }
}
