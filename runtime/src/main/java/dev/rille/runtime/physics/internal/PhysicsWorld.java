package dev.rille.runtime.physics.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.handle.internal.Subject;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.physics.Bodies;
import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.physics.Joints;
import dev.rille.runtime.physics.Physics;
import dev.rille.runtime.physics.RayHit;
import dev.rille.runtime.physics.internal.solver.Solver;
import dev.rille.runtime.shape.Shapes;
import dev.rille.runtime.sprite.Sprites2d;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.joml.Vector2f;

public final class PhysicsWorld implements Physics, Subject {
    private static final int VELOCITY_ITERATIONS = 8;
    private static final int POSITION_ITERATIONS = 3;

    private final Owner owner;
    private final Simulation simulation;
    private final Units units;
    private final BodyStore bodies;
    private final JointStore joints;
    private final RunawayGuard runawayGuard;
    private final Shapes shapes;
    private final EventBus events;
    private final Time time;
    private final Predicate<RigidBody> isLive;
    private final Log log;
    private boolean paused;
    private boolean crowded;
    private final Set<String> warnings = new HashSet<>();

    public PhysicsWorld(
            Solver solver,
            HandleRegistry handles,
            Shapes shapes,
            Sprites2d sprites,
            EventBus events,
            Time time,
            Log log) {
        owner = handles.owner();
        simulation = new Simulation(solver);
        units = simulation.units;
        bodies = new BodyStore(handles, simulation, shapes, sprites);
        joints = new JointStore(handles, bodies.pool, simulation);
        runawayGuard = new RunawayGuard(bodies.pool, simulation, log);
        isLive = body -> bodies.pool.find(body.handle) != null;
        this.shapes = shapes;
        this.events = events;
        this.time = time;
        this.log = log;
    }

    @Override
    public Bodies bodies() {
        return bodies;
    }

    @Override
    public Joints joints() {
        return joints;
    }

    public void stepUnlessPaused() {
        if (!paused) {
            step();
        }
    }

    @Override
    public void step() {
        owner.check();
        bodies.pool.forEachAwaitingCommit(RigidBody::withdraw);
        joints.pool.forEachAwaitingCommit(Joint::release);
        if (simulation.exists() && hasRoom()) {
            bodies.attachedSprites.beforeStep();
            simulation.contacts.beforeStep(simulation.world(), (float) time.fixedStep());
            if (simulation.contacts.changedBodies.needsPairs) {
                simulation.contacts.changedBodies.needsPairs = false;
                simulation.world().findPairsInNextStep();
            }
            boolean jointed = joints.pool.count() > 0;
            if (jointed) {
                runawayGuard.beforeStep();
            }
            simulation.world().step((float) time.fixedStep(), VELOCITY_ITERATIONS, POSITION_ITERATIONS);
            if (jointed) {
                runawayGuard.afterStep();
            }
            simulation.contacts.afterStep(simulation.world());
            warnOfShortcuts();
            simulation.contacts.deliver(events, isLive);
        }
    }

    private void warnOfShortcuts() {
        if (simulation.contacts.pairs.refused > 0) {
            warnOnce(
                    "so many bodies overlap that some pass through each other; spread them out, or put them on layers that do not collide");
        }
        if (simulation.contacts.budget.cutShort) {
            warnOnce(
                    "a physics step had too many impacts and was cut short, so fast bodies may pass through others; use fewer bullets or fast bodies in one place");
        }
    }

    private void warnOnce(String message) {
        if (warnings.add(message)) {
            log.warn(message);
        }
    }

    public void beginFrame() {
        simulation.contacts.budget.beginFrame();
    }

    /** Tells whether this frame's steps have left room for another. Catching up on slow steps would only stall longer. */
    public boolean allowsAnotherStep() {
        boolean spent = simulation.contacts.budget.isFrameSpent();
        if (spent) {
            warnOnce(
                    "physics has too much work for one frame, so fixed steps are dropped and the game slows down; use fewer bodies that touch");
        }
        return !spent;
    }

    private boolean hasRoom() {
        boolean wasCrowded = crowded;
        crowded = !simulation.contacts.crowdLimit.allowsStep(simulation.world(), units.pixelsPerMetre)
                || !simulation.contacts.fastBodies.allowsStep((float) time.fixedStep());
        if (crowded && !wasCrowded) {
            log.error(
                    "too many bodies overlap, like more than 500 on one spot or 1,400 that rush through one; the world stands still until they are spread out, slowed or destroyed");
        }
        return !crowded;
    }

    public void placeSprites(double alpha) {
        bodies.attachedSprites.place(paused ? 1 : (float) alpha);
    }

    @Override
    public void setGravity(float x, float y) {
        owner.check();
        if (!simulation.gravity.equals(Units.checked("x", x), Units.checked("y", y))) {
            simulation.gravity.set(x, y);
            simulation.applyGravity();
            bodies.pool.forEach(body -> body.body.setAwake(true));
        }
    }

    @Override
    public void setScale(float pixelsPerMetre) {
        owner.check();
        if (Check.range("pixels_per_metre", pixelsPerMetre, 10, 500) != units.pixelsPerMetre && bodies.count() > 0) {
            throw new ArgumentException("pixels_per_metre", "it cannot change while there are bodies");
        }
        units.pixelsPerMetre = pixelsPerMetre;
        simulation.applyGravity();
    }

    @Override
    public void setSleeping(boolean allowed) {
        owner.check();
        if (allowed != simulation.allowsSleep) {
            simulation.allowsSleep = allowed;
            bodies.pool.forEach(body -> body.body.setAllowsSleep(allowed));
        }
    }

    @Override
    public void setPaused(boolean changed) {
        owner.check();
        paused = changed;
    }

    @Override
    public Runnable saveForReload() {
        Vector2f gravity = new Vector2f(simulation.gravity);
        float scale = units.pixelsPerMetre;
        boolean sleeps = simulation.allowsSleep;
        boolean wasPaused = paused;
        Runnable attachedSprites = bodies.attachedSprites.saveState();
        return () -> {
            units.pixelsPerMetre = scale;
            simulation.applyGravity();
            setGravity(gravity.x, gravity.y);
            setSleeping(sleeps);
            paused = wasPaused;
            attachedSprites.run();
        };
    }

    /** Drops an empty world. A used one finds pairs in another order, so the same game would go differently in it. */
    @Override
    public void endRun() {
        warnings.clear();
        crowded = false;
        if (bodies.count() == 0) {
            simulation.close();
        }
    }

    @Override
    public void reset() {
        Arrays.stream(bodies.all()).forEach(bodies::destroy);
    }

    private boolean matches(RigidBody body, int mask) {
        return (body.settings.layers & mask) != 0 && isLive.test(body);
    }

    @Override
    public Optional<RayHit> raycast(float x1, float y1, float x2, float y2, int mask) {
        owner.check();
        Vector2f from = new Vector2f(units.coordinate("x1", x1), units.coordinate("y1", y1));
        Vector2f to = new Vector2f(units.coordinate("x2", x2), units.coordinate("y2", y2));
        AtomicReference<RayHit> nearest = new AtomicReference<>();
        if (simulation.exists() && from.distanceSquared(to) > 1e-12f) {
            simulation
                    .world()
                    .castRay(
                            (collider, point, normal, fraction) -> {
                                RigidBody body = collider.body;
                                if (body.settings.sensor || !matches(body, mask)) {
                                    return -1;
                                }
                                nearest.set(new RayHit(
                                        body.handle,
                                        point.x() * units.pixelsPerMetre,
                                        point.y() * units.pixelsPerMetre,
                                        normal.x(),
                                        normal.y()));
                                return fraction;
                            },
                            from,
                            to);
        }
        return Optional.ofNullable(nearest.get());
    }

    @Override
    public long[] bodiesIn(float x, float y, float width, float height, int mask) {
        owner.check();
        Vector2f corner = units.point(x, y);
        float right = x + Check.range("width", width, 0, 2 * Units.MAX_COORDINATE);
        float bottom = y + Check.range("height", height, 0, 2 * Units.MAX_COORDINATE);
        Set<RigidBody> near = new LinkedHashSet<>();
        if (simulation.exists()) {
            simulation
                    .world()
                    .query(
                            collider -> {
                                near.add(collider.body);
                                return true;
                            },
                            corner.x,
                            corner.y,
                            right / units.pixelsPerMetre,
                            bottom / units.pixelsPerMetre);
        }
        return near.stream()
                .filter(body -> matches(body, mask)
                        && (body.body.contains(corner)
                                || (width + height > 0 && reachesInto(body, x, y, right, bottom))))
                .mapToLong(body -> body.handle)
                .sorted()
                .toArray();
    }

    private boolean reachesInto(RigidBody body, float left, float top, float right, float bottom) {
        if (body.outline.shape != BodyShape.CIRCLE) {
            return body.outline.edgeTouches(body.vertices(), left, top, right, bottom);
        }
        Vector2f centre = bodies.position(body.handle, new Vector2f());
        return org.joml.Intersectionf.testAarCircle(
                left, top, right, bottom, centre.x, centre.y, body.outline.radius * body.outline.radius);
    }

    @Override
    public void draw() {
        bodies.pool.forEach(body -> DebugDrawing.body(shapes, body, units));
        joints.pool.forEach(joint -> DebugDrawing.joint(shapes, joint, units));
    }

    @Override
    public void release() {
        simulation.close();
    }
}
