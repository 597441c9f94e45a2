package dev.rille.runtime.physics.internal;

import org.joml.Vector2f;

/** Finds the direction in which two located pieces are farthest apart, or overlap least. */
final class Separation {
    /** From the first piece to the second. */
    final Vector2f normal = new Vector2f();

    private float widest;

    /** Returns the gap along {@link #normal}, which is negative if they overlap. */
    float between(ConvexPiece a, ConvexPiece b) {
        widest = Float.NEGATIVE_INFINITY;
        normal.zero();
        for (int i = 0; i < a.corners; i++) {
            tryDirection(a, b, a.y(a.next(i)) - a.y(i), a.x(i) - a.x(a.next(i)));
            if (b.corners == 1) {
                tryDirection(a, b, b.x(0) - a.x(i), b.y(0) - a.y(i));
            }
        }
        for (int i = 0; i < b.corners; i++) {
            tryDirection(a, b, b.y(i) - b.y(b.next(i)), b.x(b.next(i)) - b.x(i));
            if (a.corners == 1) {
                tryDirection(a, b, b.x(i) - a.x(0), b.y(i) - a.y(0));
            }
        }
        return widest;
    }

    /** Tells whether they face each other across that gap. Two polygons that are corner to corner do not. */
    boolean areAbreast(ConvexPiece a, ConvexPiece b) {
        return a.corners == 1
                || b.corners == 1
                || (gapAlong(a, b, normal.y, -normal.x) < 0 && gapAlong(a, b, -normal.y, normal.x) < 0);
    }

    private void tryDirection(ConvexPiece a, ConvexPiece b, float x, float y) {
        float length = (float) Math.sqrt(x * x + y * y);
        float gap = length > 0 ? gapAlong(a, b, x / length, y / length) : Float.NEGATIVE_INFINITY;
        if (gap > widest) {
            widest = gap;
            normal.set(x / length, y / length);
        }
    }

    private static float gapAlong(ConvexPiece a, ConvexPiece b, float x, float y) {
        float endOfA = Float.NEGATIVE_INFINITY;
        float startOfB = Float.POSITIVE_INFINITY;
        for (int i = 0; i < a.corners; i++) {
            endOfA = Math.max(endOfA, a.along(i, a.x(0), a.y(0), x, y));
        }
        for (int i = 0; i < b.corners; i++) {
            startOfB = Math.min(startOfB, b.along(i, a.x(0), a.y(0), x, y));
        }
        return startOfB - endOfA;
    }
}
