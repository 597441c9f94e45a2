package dev.rille.runtime.geometry.internal;

import dev.rille.runtime.error.internal.Check;

/** The range in which doubles are exact enough for collision. */
public final class Coordinates {
    private static final double LIMIT = 1e9;
    /** Boxes that overlap by no more than this only touch. It is above what rounding does within the limit. */
    public static final double SLACK = 1e-6;

    private static final double LEAST_SIZE = 1e-3;

    private Coordinates() {}

    public static void check(String name, double value) {
        Check.range(name, value, -LIMIT, LIMIT);
    }

    public static void checkPoint(String xName, double x, String yName, double y) {
        check(xName, x);
        check(yName, y);
    }

    public static void checkLength(String name, double value) {
        Check.range(name, value, 0, LIMIT);
    }

    /** A box with no thickness could slip through the seam between two others. */
    public static void checkSize(double width, double height) {
        Check.range("width", width, LEAST_SIZE, LIMIT);
        Check.range("height", height, LEAST_SIZE, LIMIT);
    }

    public static double clamp(double value) {
        return Math.max(-LIMIT, Math.min(value, LIMIT));
    }
}
