package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.internal.solver.SolverShape;
import java.util.function.Function;

/** One of the shapes that the solver has for a part. */
final class Collider {
    /** In metres. Box2D's margin around a polygon or a line. */
    static final float SKIN = 0.01f;

    final Part part;
    final RigidBody body;
    /** One piece, or the first and last segment of an open chain, or none for a closed one. */
    final ConvexPiece[] pieces;
    /** How far it reaches beyond its pieces, in metres. */
    final float radius;

    final SolverShape shape;
    /** Only rays and points meet it. */
    boolean forQueries;

    Collider(Part part, Function<Collider, SolverShape> add, float radius, ConvexPiece... pieces) {
        this.part = part;
        this.radius = radius;
        this.pieces = pieces;
        body = part.body;
        shape = add.apply(this);
    }
}
