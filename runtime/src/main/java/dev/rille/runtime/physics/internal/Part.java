package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import dev.rille.runtime.physics.internal.terrain.Edge;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** What touches as one: a body's own shape, a fixture, or an edge of a {@link Terrain}. */
final class Part {
    final RigidBody body;
    final Outline outline;
    final double density;
    final Map<Part, Touch> touches = new LinkedHashMap<>(0);

    List<Collider> colliders = List.of();
    /** The body's settings, with the overrides. */
    BodySettings settings;

    Overrides overrides = Overrides.NONE;
    /** The handle, or 0 if this is no fixture. */
    long fixture;

    @Nullable
    Edge edge;

    // What PairFilter has counted.
    long pairsOfStep = -1;
    int dynamicPairs;

    Part(RigidBody body, Outline outline, double density) {
        this.body = body;
        this.outline = outline;
        this.density = density;
        settings = body.settings;
    }

    double mass() {
        return overrides.sensor() ? 0 : outline.area * density;
    }

    /** Takes the colliders that the solver has just been given. */
    void enter(List<Collider> made) {
        colliders = made;
        settings = overrides.applyTo(body.settings);
        count(1);
        applySurface();
    }

    /** For before the solver loses its colliders. */
    void leave() {
        wakeWithNeighbours();
        body.contacts.forget(this);
        body.contacts.crowdLimit.placed.remove(this);
        count(-1);
    }

    private void count(int change) {
        body.contacts.countSpecial(settings, change);
        if (settings.type == BodyType.STATIC) {
            body.contacts.seams.countStatic(change * colliders.size());
        }
    }

    /** Follows a change to the body's settings or the overrides. It applies only what differs. */
    void refresh() {
        Contacts contacts = body.contacts;
        BodySettings old = settings;
        BodySettings fresh = overrides.applyTo(body.settings);
        boolean recounted = fresh.type != old.type || fresh.isSpecial() != old.isSpecial();
        if (recounted) {
            count(-1);
        }
        settings = fresh;
        if (recounted) {
            count(1);
        }
        boolean refiltered = fresh.layers != old.layers || fresh.mask != old.mask;
        boolean resurfaced = fresh.restitution != old.restitution
                || fresh.restFriction != old.restFriction
                || fresh.slidingFriction != old.slidingFriction;
        if (refiltered || resurfaced || fresh.sensor != old.sensor || fresh.gravityScale != old.gravityScale) {
            applySurface();
            if (refiltered) {
                refilter();
            }
            contacts.surfacesChanged |= resurfaced;
            wakeWithNeighbours();
        }
        if (fresh.sensor != old.sensor || fresh.oneWay != old.oneWay) {
            wakeWithNeighbours();
            contacts.reconsider(this);
        }
        if (refiltered || fresh.type != old.type || fresh.sensor != old.sensor) {
            contacts.changedBodies.add(body);
        }
    }

    private void applySurface() {
        for (int i = 0; i < colliders.size(); i++) {
            colliders.get(i).shape.setSurface(settings.restFriction, settings.restitution, settings.sensor);
        }
    }

    /** Box2D looks for a shape's pairs only when it has moved some way. */
    void refilter() {
        colliders.forEach(collider -> collider.shape.refilter());
        body.contacts.changedBodies.needsPairs = true;
    }

    void wakeWithNeighbours() {
        body.body.setAwake(true);
        touches.keySet().forEach(other -> other.body.body.setAwake(true));
    }

    /** In the world, in metres. */
    Vector2f centre(Vector2f out) {
        return body.locate(outline.centreX, outline.centreY, out);
    }

    /** Reports the colliders in and near the rectangle around it. */
    void queryBounds(Predicate<Collider> callback) {
        float[] pose = body.body.transform();
        float cos = pose[SolverBody.COS];
        float sin = pose[SolverBody.SIN];
        float scale = body.units.pixelsPerMetre;
        body.world.query(
                callback,
                pose[SolverBody.X] - outline.reachAlong(-cos, sin) / scale,
                pose[SolverBody.Y] - outline.reachAlong(-sin, -cos) / scale,
                pose[SolverBody.X] + outline.reachAlong(cos, -sin) / scale,
                pose[SolverBody.Y] + outline.reachAlong(sin, cos) / scale);
    }

    float[] vertices() {
        return vertices(new float[outline.points.length]);
    }

    float[] vertices(float[] placed) {
        SolverBody<Collider> moving = body.body;
        float x = moving.position().x() * body.units.pixelsPerMetre;
        float y = moving.position().y() * body.units.pixelsPerMetre;
        return Outline.transform(outline.points, x, y, moving.angle(), placed);
    }
}
