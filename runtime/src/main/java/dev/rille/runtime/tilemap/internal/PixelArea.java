package dev.rille.runtime.tilemap.internal;

/** A rectangle, in pixels. */
public record PixelArea(double left, double top, double right, double bottom) {
    static PixelArea of(double left, double top, double width, double height) {
        return new PixelArea(left, top, left + width, top + height);
    }

    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    PixelArea union(PixelArea other) {
        return new PixelArea(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }
}
