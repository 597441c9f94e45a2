package dev.rille.runtime.collision;

/** The shortest way to move a shape out of another. {@link CollisionShape#overlaps} fills it, so it can be reused. */
public final class Separation {
    double normalX;
    double normalY;
    double depth;

    /** Creates one that is all zeros. */
    public Separation() {}

    /** The x of the direction, which has a length of 1. */
    public double normalX() {
        return normalX;
    }

    /** The y of the direction. */
    public double normalY() {
        return normalY;
    }

    /** How far to move. */
    public double depth() {
        return depth;
    }

    void set(double x, double y, double distance) {
        // Adding 0 turns -0 into 0.
        normalX = x + 0.0;
        normalY = y + 0.0;
        depth = distance;
    }
}
