package dev.rille.runtime.physics.internal;

import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** A body of the solver, with the parts that it is made of. */
final class RigidBody implements Resource {
    final SolverWorld<Collider> world;
    final SolverBody<Collider> body;
    final Contacts contacts;
    final Units units;
    /** The shape that it was created with. */
    final Part own;
    /** Its own shape, and then the fixtures that are on it. */
    final List<Part> parts = new ArrayList<>(1);

    final List<Fixture> fixtures = new ArrayList<>(0);
    final List<Joint> joints = new ArrayList<>(0);
    final Vector3f poseBeforeStep = new Vector3f();
    BodySettings settings = new BodySettings();
    BodyMass weight;

    @Nullable
    Terrain terrain;

    long handle;
    /** It waits in {@link ChangedBodies}. */
    boolean changed;
    /** It is in {@link FastBodies}. */
    boolean pushed;
    /** The step before which it, or what it touches, was last put somewhere. */
    long displacedBefore = -1;

    // What the game has added for the step, in its own units.
    private long forcesBefore = -1;
    private final Vector3f forceAndTorque = new Vector3f();

    // What PairFilter has counted.
    long pairsOfStep = -1;
    int sceneryPairs;

    // Where it was when Terrains last built edges around it, and for which layout.
    long surroundedFor = -1;
    float surroundedX;
    float surroundedY;

    RigidBody(Simulation simulation, Vector2f position, Outline outline, double density) {
        world = simulation.world();
        body = world.newBody(position, simulation.allowsSleep);
        units = simulation.units;
        contacts = simulation.contacts;
        own = new Part(this, outline, density);
        enter(own);
        weight = BodyMass.of(parts, units.pixelsPerMetre);
        restoreMass();
    }

    private void enter(Part part) {
        parts.add(part);
        part.enter(Colliders.addTo(body, part, units.pixelsPerMetre));
        contacts.crowdLimit.placed.add(part);
        contacts.pairs.countShapes(part, 1);
    }

    private void leave(Part part) {
        part.leave();
        contacts.pairs.countShapes(part, -1);
    }

    void attach(Part part) {
        enter(part);
        weigh();
        contacts.changedBodies.add(this);
    }

    void detach(Part part) {
        leave(part);
        parts.remove(part);
        part.colliders.forEach(collider -> collider.shape.destroy());
        weigh();
    }

    /** For when a part has come or gone, or has changed its mass. */
    void weigh() {
        weight = BodyMass.of(parts, units.pixelsPerMetre);
        surroundedFor = -1;
        restoreMass();
        body.setAwake(true);
    }

    /** Box2D works the mass out again, from shapes that have none, at some changes. */
    private void restoreMass() {
        body.setMass(
                weight.mass(), weight.inertia(), weight.x() / units.pixelsPerMetre, weight.y() / units.pixelsPerMetre);
    }

    /** The edges that a terrain has in the solver are among them. */
    void forEachPart(Consumer<Part> action) {
        for (int i = 0; i < parts.size(); i++) {
            action.accept(parts.get(i));
        }
        if (terrain != null) {
            terrain.forEachPart(action);
        }
    }

    /** Turns pixels from its position into metres in the world. */
    Vector2f locate(float x, float y, Vector2f out) {
        float[] pose = body.transform();
        return out.set(
                pose[SolverBody.X] + (pose[SolverBody.COS] * x - pose[SolverBody.SIN] * y) / units.pixelsPerMetre,
                pose[SolverBody.Y] + (pose[SolverBody.SIN] * x + pose[SolverBody.COS] * y) / units.pixelsPerMetre);
    }

    /** The force that waits for the next step, and the torque as z. */
    Vector3f forces() {
        if (forcesBefore != contacts.step || settings.type != BodyType.DYNAMIC) {
            forcesBefore = contacts.step;
            forceAndTorque.zero();
        }
        return forceAndTorque;
    }

    /** Applies only what differs, so that the rest of the world is not disturbed. */
    void setSettings(BodySettings fresh) {
        BodySettings old = settings;
        settings = fresh;
        if (fresh.type != old.type) {
            dropTouches();
            body.setType(fresh.type);
            forceAndTorque.zero();
        }
        if (fresh.type != old.type || fresh.fixedRotation != old.fixedRotation) {
            body.setFixedRotation(fresh.fixedRotation);
            restoreMass();
        }
        body.setDamping(fresh.linearDamping, fresh.angularDamping);
        body.setGravityScale(fresh.gravityScale);
        body.setBullet(fresh.bullet);
        contacts.bulletSweeps.track(this, fresh.bullet);
        forEachPart(Part::refresh);
    }

    /** For when Box2D drops its contacts without saying so. */
    void dropTouches() {
        forEachPart(part -> {
            part.wakeWithNeighbours();
            part.body.contacts.forget(part);
        });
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
            dropTouches();
            body.setActive(false);
            moved();
        }
    }

    void place(float x, float y, float radians) {
        body.setTransform(x, y, radians);
        for (int i = 0; i < parts.size(); i++) {
            contacts.crowdLimit.placed.add(parts.get(i));
        }
        displacedBefore = contacts.step;
        forEachPart(RigidBody::displace);
        moved();
    }

    private static void displace(Part part) {
        part.wakeWithNeighbours();
        part.touches.keySet().forEach(other -> other.body.displacedBefore = other.body.contacts.step);
        part.body.contacts.reconsiderPlatforms(part);
    }

    /** For when it comes, goes or is put somewhere, other than by a step. */
    void moved() {
        if (settings.type == BodyType.STATIC) {
            contacts.seams.layoutChanged();
        }
        if (terrain != null) {
            terrain.followBody();
        }
        contacts.changedBodies.add(this);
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
        List.copyOf(fixtures).forEach(Fixture::endWithBody);
        if (terrain != null) {
            terrain.release();
        }
        parts.forEach(this::leave);
        contacts.bulletSweeps.track(this, false);
        contacts.changedBodies.remove(this);
        contacts.fastBodies.remove(this);
        body.destroy();
    }
}
