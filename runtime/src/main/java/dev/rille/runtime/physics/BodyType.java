package dev.rille.runtime.physics;

/** What moves a body. */
public enum BodyType {
    /** Nothing. */
    STATIC,
    /** Only its own velocity. */
    KINEMATIC,
    /** Gravity, forces and collisions. A new body is of this type. */
    DYNAMIC
}
