package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import dev.rille.runtime.physics.internal.terrain.EdgeVisitor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/**
 * Tells from the shapes alone whether a body stands on something. Box2D's contacts are of no use for a body that was put
 * somewhere since the last step, and updating them would change the next step. Lengths are in metres.
 */
final class GroundProbe {
    /** A gap that is only rounding. */
    private static final float TOUCHING = 0.005f;

    private final Terrains terrains;
    private final Predicate<Part> isLive;
    private final List<Collider> near = new ArrayList<>();
    private final Predicate<Collider> collect = this::collect;
    private final EdgeVisitor tryEdge = this::tryEdge;
    private final ConvexPiece segment = new ConvexPiece(0, 0, 0, 0);
    private final Separation separation = new Separation();
    private final Vector2f up = new Vector2f();
    private final Vector2f point = new Vector2f();
    private boolean found;

    @SuppressWarnings("NullAway.Init") // Both are set before each use.
    private Part foot;

    @SuppressWarnings("NullAway.Init")
    private Part ground;

    GroundProbe(Terrains terrains, Predicate<Part> isLive) {
        this.terrains = terrains;
        this.isLive = isLive;
    }

    boolean stands(RigidBody body, Vector2fc down) {
        down.negate(up);
        found = false;
        for (int i = 0; i < body.parts.size() && !found; i++) {
            foot = body.parts.get(i);
            if (!foot.settings.sensor && foot.outline.area > 0) {
                tryBodies();
                tryTerrains();
            }
        }
        return found;
    }

    private boolean collect(Collider collider) {
        boolean isChain = collider.part.outline.shape == BodyShape.CHAIN;
        // A chain is reported once for each segment.
        if (collider.part.edge == null
                && !collider.forQueries
                && canCarry(collider.part)
                && !(isChain && near.contains(collider))) {
            near.add(collider);
        }
        return true;
    }

    private boolean canCarry(Part other) {
        boolean collides = other.body != foot.body
                && !other.settings.sensor
                && other.settings.meets(foot.settings)
                && (foot.settings.type == BodyType.DYNAMIC || other.settings.type == BodyType.DYNAMIC)
                && isLive.test(other);
        for (int i = 0; i < foot.body.joints.size() && collides; i++) {
            collides = !foot.body.joints.get(i).keepsApart(foot.body, other.body);
        }
        return collides;
    }

    private void tryBodies() {
        foot.queryBounds(collect);
        for (int i = 0; i < near.size() && !found; i++) {
            Collider other = near.get(i);
            ground = other.part;
            if (ground.outline.shape == BodyShape.CHAIN) {
                tryChain();
            } else {
                other.pieces[0].locate(other.body);
                tryPiece(other.pieces[0], other.radius, true);
            }
        }
        near.clear();
    }

    private void tryChain() {
        float scale = foot.body.units.pixelsPerMetre;
        float reach = foot.outline.farthest() / scale + Terrains.SLACK;
        point.set(foot.body.body.position());
        float[] pose = ground.body.body.transform();
        float x = pose[SolverBody.X];
        float y = pose[SolverBody.Y];
        float cos = pose[SolverBody.COS] / scale;
        float sin = pose[SolverBody.SIN] / scale;
        float[] xy = ground.outline.points;
        for (int i = ground.outline.closed ? 0 : 2; i < xy.length && !found; i += 2) {
            int j = (i + xy.length - 2) % xy.length;
            float x1 = x + cos * xy[j] - sin * xy[j + 1];
            float x2 = x + cos * xy[i] - sin * xy[i + 1];
            if (Math.min(x1, x2) < point.x + reach && Math.max(x1, x2) > point.x - reach) {
                segment.placeSegment(x1, y + sin * xy[j] + cos * xy[j + 1], x2, y + sin * xy[i] + cos * xy[i + 1]);
                tryPiece(segment, Collider.SKIN, true);
            }
        }
    }

    private void tryTerrains() {
        for (int i = 0; i < terrains.all.size() && !found; i++) {
            Terrain terrain = terrains.all.get(i);
            ground = terrain.body.own;
            if (canCarry(ground)) {
                float scale = foot.body.units.pixelsPerMetre;
                foot.body.body.position().mul(scale, point);
                terrain.geometry.forEachEdgeNear(
                        point.x, point.y, foot.outline.farthest() + Terrains.SLACK * scale, tryEdge);
            }
        }
    }

    private void tryEdge(float x1, float y1, float x2, float y2, boolean twoSided) {
        float scale = foot.body.units.pixelsPerMetre;
        segment.placeSegment(x1 / scale, y1 / scale, x2 / scale, y2 / scale);
        tryPiece(segment, Collider.SKIN, twoSided);
    }

    /** A piece that is not two-sided carries only on the outer side of its first edge. */
    private void tryPiece(ConvexPiece piece, float radius, boolean twoSided) {
        float highest = foot.touches.containsKey(ground) ? GroundCheck.HIGHEST_HOVER : TOUCHING;
        for (int i = 0; i < foot.colliders.size() && !found; i++) {
            Collider own = foot.colliders.get(i);
            if (own.forQueries) {
                continue;
            }
            own.pieces[0].locate(foot.body);
            float gap = separation.between(piece, own.pieces[0]) - radius - own.radius;
            Vector2f normal = separation.normal;
            found = gap < highest
                    && normal.dot(up) > GroundCheck.LEAST_LEVEL
                    && separation.areAbreast(piece, own.pieces[0])
                    && (twoSided || Vectors.dot(normal, piece.y(1) - piece.y(0), piece.x(0) - piece.x(1)) > 0)
                    && !Contacts.letsThrough(ground, normal.x, normal.y, -gap < Contacts.DEEPEST_LANDING);
        }
    }
}
