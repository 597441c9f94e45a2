package dev.rille.runtime.physics.internal.solver;

import org.joml.Vector2fc;

/** A shape of a {@link SolverBody}. It has no density. */
public interface SolverShape {
    /** Does not apply to the contacts that it already has. */
    void setSurface(float friction, float restitution, boolean sensor);

    /** Has the {@link CollisionFilter} asked again about all its pairs. */
    void refilter();

    boolean contains(Vector2fc point);

    /** This resets the body's mass. */
    void destroy();
}
