package dev.rille.runtime.physics.internal.solver;

/** A pair of shapes that are near each other. Each call may cross into native code, so ask only for what is needed. */
public interface Contact<T> {
    /** The tag of the first shape. A chain always comes first. */
    T first();

    T second();

    /** Which segment of the first shape this is about, if that is a chain. */
    int segment();

    /** The result is reused by the next call. */
    Manifold manifold();

    boolean isTouching();

    boolean isEnabled();

    void setEnabled(boolean enabled);

    void setFriction(float friction);

    /** Takes friction and restitution from the two shapes again. */
    void resetSurface();

    /** Leaves a mark, which lasts as long as the contact and has no effect on it. */
    void mark();

    boolean isMarked();
}
