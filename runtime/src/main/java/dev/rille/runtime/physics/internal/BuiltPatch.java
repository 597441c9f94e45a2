package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import dev.rille.runtime.physics.internal.terrain.Edge;
import dev.rille.runtime.physics.internal.terrain.Patch;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The edges of a patch in the solver. They have a body of their own there, because Box2D takes as long to remove one shape
 * as its body has shapes.
 */
final class BuiltPatch {
    final int index;
    final int weight;
    final List<Part> parts = new ArrayList<>();
    Patch patch;
    /** Its tiles have changed. */
    boolean stale;
    /** A moving body has been near it since the last clearing. */
    boolean needed;

    private final @Nullable SolverBody<Collider> holder;

    BuiltPatch(int index, Patch patch, RigidBody owner) {
        this.index = index;
        this.patch = patch;
        weight = patch.weight();
        holder = patch.edges().isEmpty() ? null : build(owner);
    }

    private SolverBody<Collider> build(RigidBody owner) {
        SolverBody<Collider> body = owner.world.newBody(owner.body.position(), true);
        body.setType(BodyType.STATIC);
        body.setTransform(owner.body.position().x(), owner.body.position().y(), owner.body.angle());
        for (Edge edge : patch.edges()) {
            float[] ends = {(float) edge.x1(), (float) edge.y1(), (float) edge.x2(), (float) edge.y2()};
            Part part = new Part(owner, Outline.chain(ends, false), 0);
            part.edge = edge;
            part.enter(Colliders.addEdge(body, part, edge, owner.units.pixelsPerMetre));
            parts.add(part);
        }
        return body;
    }

    void destroy() {
        parts.forEach(Part::leave);
        if (holder != null) {
            holder.destroy();
        }
    }
}
