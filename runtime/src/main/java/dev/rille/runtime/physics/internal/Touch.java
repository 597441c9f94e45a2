package dev.rille.runtime.physics.internal;

import org.jspecify.annotations.Nullable;

/** Two parts that touch, with any number of their colliders. */
final class Touch {
    int colliders;
    /** One is on its way through the other, a one-way platform. */
    boolean passing;
    /** It is known whether they pass. That waits while they meet only in a seam. */
    boolean decided;
    /** The game has had its begin event. */
    boolean announced;

    // What GroundCheck found. With concave shapes, each can stand on the other.
    long survey = -1;

    @Nullable
    Part standing;

    boolean bothStand;
}
