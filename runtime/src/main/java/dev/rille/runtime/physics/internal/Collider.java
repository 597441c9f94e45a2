package dev.rille.runtime.physics.internal;

/** One of the shapes that the solver has for a body. */
final class Collider {
    final RigidBody body;
    /** One piece, or the first and last segment of an open chain, or none for a closed one. */
    final ConvexPiece[] pieces;

    Collider(RigidBody body, ConvexPiece... pieces) {
        this.body = body;
        this.pieces = pieces;
    }
}
