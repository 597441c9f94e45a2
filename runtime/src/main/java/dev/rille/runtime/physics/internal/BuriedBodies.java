package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.internal.terrain.EdgeVisitor;
import org.joml.Intersectionf;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector3f;

/**
 * Takes bodies out of terrains, which to Box2D are only edges that hold a body in as well as out. A body gets in when it is
 * created there, when a tile is set on it, or when it tumbles fast onto a corner. Lengths are in pixels.
 */
final class BuriedBodies {
    /** In metres. A body that is deeper has no obvious way out. */
    private static final float DEEPEST = 2;

    /** The solver does the rest, once a shape's middle is outside. */
    private static final float CLEARANCE = 0.25f;

    private final EdgeVisitor consider = this::consider;
    private final Vector2f middle = new Vector2f();
    private final Vector3f onEdge = new Vector3f();
    private final Vector2f way = new Vector2f();
    private float depth;

    void free(Part part, Terrain terrain) {
        BodySettings ground = terrain.body.settings;
        if (part.settings.sensor || ground.sensor || ground.oneWay || !part.settings.meets(ground)) {
            return;
        }
        float scale = part.body.units.pixelsPerMetre;
        // A concave shape's centre may lie outside it, and a convex piece's middle never does.
        part.colliders.get(0).pieces[0].middle(part.body, middle).mul(scale);
        if (terrain.covers(middle.x, middle.y)) {
            depth = DEEPEST * scale;
            way.zero();
            terrain.geometry.forEachEdgeNear(middle.x, middle.y, depth, consider);
            if (way.lengthSquared() > 0) {
                move(part.body, (depth + CLEARANCE) / scale);
            }
        }
    }

    private void consider(float x1, float y1, float x2, float y2, boolean twoSided) {
        Intersectionf.findClosestPointOnLineSegment(x1, y1, 0, x2, y2, 0, middle.x, middle.y, 0, onEdge);
        float distance = middle.distance(onEdge.x, onEdge.y);
        if (!twoSided && distance < depth) {
            depth = distance;
            boolean isOnEdge = distance < CLEARANCE;
            Vectors.normalize(
                    isOnEdge
                            ? way.set(y2 - y1, x1 - x2)
                            : way.set(onEdge.x, onEdge.y).sub(middle));
        }
    }

    private void move(RigidBody body, float metres) {
        Vector2fc position = body.body.position();
        body.place(position.x() + way.x * metres, position.y() + way.y * metres, body.body.angle());
        body.contacts.changedBodies.needsPairs = true;
        Vector2fc velocity = body.body.velocity();
        float inward = Math.min(0, velocity.dot(way));
        body.body.setVelocity(velocity.x() - inward * way.x, velocity.y() - inward * way.y);
    }
}
