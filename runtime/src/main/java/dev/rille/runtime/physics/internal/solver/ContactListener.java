package dev.rille.runtime.physics.internal.solver;

/** Hears of contacts, mostly during a step. A contact that it gets is valid only during the call. */
public interface ContactListener<T> {
    void beginContact(Contact<T> contact);

    void endContact(Contact<T> contact);

    /** Comes after each update of a solid contact that touches, which also enables it again. */
    void preSolve(Contact<T> contact);

    void postSolve(Contact<T> contact);

    /**
     * A solver may ask this after a call, and leave {@link #preSolve} out until it gets another answer. It then asks after
     * each call but {@link #endContact}. A step begins with nothing left out.
     */
    boolean wantsPreSolve();

    /** The same for {@link #postSolve}. */
    boolean wantsPostSolve();
}
