package dev.rille.runtime.physics.internal.solver;

/** Hears of contacts, mostly during a step. A contact that it gets is valid only during the call. */
public interface ContactListener<T> {
    void beginContact(Contact<T> contact);

    void endContact(Contact<T> contact);

    /** Comes after each update of a solid contact that touches, which also enables it again. */
    void preSolve(Contact<T> contact);

    void postSolve(Contact<T> contact);
}
