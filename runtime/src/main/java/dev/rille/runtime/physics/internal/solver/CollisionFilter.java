package dev.rille.runtime.physics.internal.solver;

/** Decides whether the solver keeps a pair of shapes that have come near each other. */
public interface CollisionFilter<T> {
    boolean shouldCollide(T first, T second);
}
