package dev.rille.runtime.physics.internal;

import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.joml.Vector2f;
import org.joml.Vector3f;

/** A body of the solver, with the outline that it was made from. */
final class RigidBody implements Resource {
    final SolverWorld<Collider> world;
    final SolverBody<Collider> body;
    final Outline outline;
    final float mass;
    /** In Box2D's units. */
    final float inertia;

    /** How many {@link Collider}s it has. */
    final int colliders;

    final List<Joint> joints = new ArrayList<>(0);
    final Map<RigidBody, Contacts.Touch> touches = new LinkedHashMap<>(0);
    final Vector3f poseBeforeStep = new Vector3f();
    BodySettings settings = new BodySettings();
    long handle;
    /** It waits in {@link ChangedBodies}. */
    boolean changed;
    /** It is in {@link FastBodies}. */
    boolean pushed;

    // What PairFilter has counted.
    long pairsOfStep = -1;
    int dynamicPairs;
    int sceneryPairs;

    private final Contacts contacts;
    private final Units units;

    RigidBody(
            SolverWorld<Collider> world,
            SolverBody<Collider> body,
            Outline outline,
            double mass,
            Units units,
            Contacts contacts) {
        this.world = world;
        this.body = body;
        this.outline = outline;
        this.mass = (float) mass;
        this.units = units;
        this.contacts = contacts;
        inertia = (float) (mass * outline.gyration / units.pixelsPerMetre / units.pixelsPerMetre);
        contacts.crowdLimit.placed.add(this);
        colliders = Colliders.addTo(this, units.pixelsPerMetre);
        applySurface();
        restoreMass();
    }

    /** Box2D works the mass out again, from shapes that have none, at some changes. */
    private void restoreMass() {
        body.setMass(mass, inertia);
    }

    /** Applies only what differs, so that the rest of the world is not disturbed. */
    void setSettings(BodySettings fresh) {
        BodySettings old = settings;
        settings = fresh;
        contacts.countSpecial(old, fresh);
        if (fresh.type != old.type) {
            wakeWithNeighbours();
            contacts.forget(this);
            if (fresh.type == BodyType.STATIC || old.type == BodyType.STATIC) {
                contacts.seams.countStatic(this, fresh.type == BodyType.STATIC ? 1 : -1);
            }
            body.setType(fresh.type);
        }
        if (fresh.type != old.type || fresh.fixedRotation != old.fixedRotation) {
            body.setFixedRotation(fresh.fixedRotation);
            restoreMass();
        }
        body.setDamping(fresh.linearDamping, fresh.angularDamping);
        body.setGravityScale(fresh.gravityScale);
        body.setBullet(fresh.bullet);
        contacts.bulletSweeps.track(this, fresh.bullet);
        boolean refiltered = fresh.layers != old.layers || fresh.mask != old.mask;
        boolean resurfaced = fresh.restitution != old.restitution
                || fresh.restFriction != old.restFriction
                || fresh.slidingFriction != old.slidingFriction;
        if (refiltered || resurfaced || fresh.sensor != old.sensor || fresh.gravityScale != old.gravityScale) {
            applySurface();
            if (refiltered) {
                body.refilter();
            }
            contacts.surfacesChanged |= resurfaced;
            contacts.changedBodies.needsPairs |= refiltered;
            wakeWithNeighbours();
        }
        if (fresh.sensor != old.sensor || fresh.oneWay != old.oneWay) {
            wakeWithNeighbours();
            contacts.reconsider(this);
        }
        if (refiltered || fresh.type != old.type || fresh.sensor != old.sensor) {
            contacts.changedBodies.add(this);
        }
    }

    private void applySurface() {
        body.setSurface(settings.restFriction, settings.restitution, settings.sensor);
    }

    /** Box2D looks for a body's pairs only when it has moved some way. */
    void findPairsAgain() {
        body.refilter();
        contacts.changedBodies.needsPairs = true;
    }

    /** The joints go at once, even inside a reload. */
    void breakJoints(Predicate<Joint> which) {
        for (Joint joint : joints.stream().filter(which).toList()) {
            joint.end();
            joint.release();
        }
    }

    /** Takes a body out of the world that was destroyed in a transaction, whose rollback would bring it back. */
    void withdraw() {
        if (body.isActive()) {
            wakeWithNeighbours();
            contacts.forget(this);
            body.setActive(false);
            moved();
        }
    }

    void wakeWithNeighbours() {
        body.setAwake(true);
        touches.keySet().forEach(other -> other.body.setAwake(true));
    }

    void place(float x, float y, float radians) {
        body.setTransform(x, y, radians);
        contacts.crowdLimit.placed.add(this);
        wakeWithNeighbours();
        moved();
        contacts.reconsiderPlatforms(this);
    }

    /** For when it comes, goes or is put somewhere, other than by a step. */
    void moved() {
        if (settings.type == BodyType.STATIC) {
            contacts.seams.layoutChanged();
        }
        contacts.changedBodies.add(this);
    }

    /** Reports the colliders in and near the rectangle around it. */
    void queryBounds(Predicate<Collider> callback) {
        float[] pose = body.transform();
        float left = -outline.radius;
        float top = -outline.radius;
        float right = outline.radius;
        float bottom = outline.radius;
        float[] own = outline.points;
        for (int i = 0; i < own.length; i += 2) {
            float x = pose[SolverBody.COS] * own[i] - pose[SolverBody.SIN] * own[i + 1];
            float y = pose[SolverBody.SIN] * own[i] + pose[SolverBody.COS] * own[i + 1];
            left = Math.min(left, x);
            top = Math.min(top, y);
            right = Math.max(right, x);
            bottom = Math.max(bottom, y);
        }
        world.query(
                callback,
                pose[SolverBody.X] + left / units.pixelsPerMetre,
                pose[SolverBody.Y] + top / units.pixelsPerMetre,
                pose[SolverBody.X] + right / units.pixelsPerMetre,
                pose[SolverBody.Y] + bottom / units.pixelsPerMetre);
    }

    float[] vertices() {
        return vertices(new float[outline.points.length]);
    }

    float[] vertices(float[] placed) {
        float x = body.position().x() * units.pixelsPerMetre;
        float y = body.position().y() * units.pixelsPerMetre;
        float cos = (float) StrictMath.cos(body.angle());
        float sin = (float) StrictMath.sin(body.angle());
        float[] own = outline.points;
        for (int i = 0; i < own.length; i += 2) {
            placed[i] = x + cos * own[i] - sin * own[i + 1];
            placed[i + 1] = y + sin * own[i] + cos * own[i + 1];
        }
        return placed;
    }

    @Override
    public Runnable saveState() {
        BodySettings saved = settings;
        Vector2f position = new Vector2f(body.position());
        Vector2f velocity = new Vector2f(body.velocity());
        float angle = body.angle();
        float spin = body.spin();
        return () -> {
            if (!body.isActive()) {
                body.setActive(true);
                moved();
            }
            setSettings(saved);
            // Moving a body, even to where it is, would disturb the world.
            if (!position.equals(body.position()) || angle != body.angle()) {
                body.setTransform(position.x, position.y, angle);
                moved();
            }
            if (!velocity.equals(body.velocity()) || spin != body.spin()) {
                body.setVelocity(velocity.x, velocity.y);
                body.setSpin(spin);
            }
        };
    }

    @Override
    public void release() {
        breakJoints(joint -> true);
        wakeWithNeighbours();
        contacts.countSpecial(settings, new BodySettings());
        contacts.bulletSweeps.track(this, false);
        contacts.crowdLimit.placed.remove(this);
        contacts.changedBodies.remove(this);
        contacts.fastBodies.remove(this);
        if (settings.type == BodyType.STATIC) {
            contacts.seams.countStatic(this, -1);
        }
        contacts.forget(this);
        body.destroy();
    }
}
