package dev.rille.runtime.physics.internal.solver;

/** Makes worlds. It loads its libraries with the first one. */
public interface Solver {
    <T> SolverWorld<T> newWorld(ContactListener<T> listener, CollisionFilter<T> filter);
}
