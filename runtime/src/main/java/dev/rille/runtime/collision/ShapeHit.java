package dev.rille.runtime.collision;

/**
 * Where a segment enters a shape. For a segment that starts inside, that is its start, and the normal is 0, 0.
 * {@link CollisionShape#raycast} fills it, so it can be reused.
 */
public final class ShapeHit {
    private double x;
    private double y;
    private double normalX;
    private double normalY;
    private double fraction;

    /** Creates one that is all zeros. */
    public ShapeHit() {}

    /** The x of the point that was hit. */
    public double x() {
        return x;
    }

    /** The y of the point that was hit. */
    public double y() {
        return y;
    }

    /** The x of the surface's normal, which has a length of 1. */
    public double normalX() {
        return normalX;
    }

    /** The y of the surface's normal. */
    public double normalY() {
        return normalY;
    }

    /** From 0 at the segment's start to 1 at its end. */
    public double fraction() {
        return fraction;
    }

    void set(double atX, double atY, double outX, double outY, double share) {
        x = atX;
        y = atY;
        // Adding 0 turns -0 into 0.
        normalX = outX + 0.0;
        normalY = outY + 0.0;
        fraction = share + 0.0;
    }
}
