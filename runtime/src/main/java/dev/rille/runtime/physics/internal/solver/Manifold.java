package dev.rille.runtime.physics.internal.solver;

import org.joml.Vector2f;

/** Where two shapes touch, in the world. The solver fills it in. */
public final class Manifold {
    /** It points from the first shape to the second. */
    public final Vector2f normal = new Vector2f();

    public final Vector2f firstPoint = new Vector2f();
    /** The same as the first if there is only one. */
    public final Vector2f lastPoint = new Vector2f();
    /** 0, 1 or 2. */
    public int points;
    /** The least distance between the shapes at these points, which is negative if they overlap. */
    public float gap;
}
