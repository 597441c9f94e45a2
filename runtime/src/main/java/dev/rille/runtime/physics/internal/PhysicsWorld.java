package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.math.Vector2;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.frame.Time;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.log.Log;
import dev.rille.runtime.physics.Bodies;
import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.physics.Joints;
import dev.rille.runtime.physics.Physics;
import dev.rille.runtime.physics.RayHit;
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

public final class PhysicsWorld implements Physics, AutoCloseable {
    private static final int VELOCITY_ITERATIONS = 8;
    private static final int POSITION_ITERATIONS = 3;

    private final Owner owner;
    private final Space space = new Space();
    private final Units units = space.units;
    private final BodyStore bodies;
    private final JointStore joints;
    private final Rescue rescue;
    private final Shapes shapes;
    private final EventBus events;
    private final Time time;
    private final Predicate<RigidBody> isLive;
    private final Log log;
    private boolean paused;
    private boolean crowded;
    private final Set<String> warnings = new HashSet<>();

    public PhysicsWorld(HandleRegistry handles, Shapes shapes, Sprites2d sprites, EventBus events, Time time, Log log) {
        owner = handles.owner();
        bodies = new BodyStore(handles, space, shapes, sprites);
        joints = new JointStore(handles, bodies.pool, space);
        rescue = new Rescue(bodies.pool, space, log);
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
        joints.pool.forEachAwaitingCommit(Link::release);
        if (space.exists() && hasRoom()) {
            bodies.followers.beforeStep();
            space.contacts.beforeStep(space.world(), (float) time.fixedStep());
            if (space.contacts.disturbances.needsPairs) {
                space.contacts.disturbances.needsPairs = false;
                space.findPairsInNextStep();
            }
            boolean jointed = joints.pool.count() > 0;
            if (jointed) {
                rescue.beforeStep();
            }
            space.world().step((float) time.fixedStep(), VELOCITY_ITERATIONS, POSITION_ITERATIONS);
            if (jointed) {
                rescue.afterStep();
            }
            space.contacts.afterStep(space.world());
            warnOfShortcuts();
            space.contacts.deliver(events, isLive);
        }
    }

    private void warnOfShortcuts() {
        if (space.contacts.pairs.refused > 0) {
            warnOnce(
                    "so many bodies overlap that some pass through each other; spread them out, or put them on layers that do not collide");
        }
        if (space.contacts.budget.cutShort) {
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
        space.contacts.budget.beginFrame();
    }

    /** Tells whether this frame's steps have left room for another. Catching up on slow steps would only stall longer. */
    public boolean allowsAnotherStep() {
        boolean spent = space.contacts.budget.isFrameSpent();
        if (spent) {
            warnOnce(
                    "physics has too much work for one frame, so fixed steps are dropped and the game slows down; use fewer bodies that touch");
        }
        return !spent;
    }

    private boolean hasRoom() {
        boolean wasCrowded = crowded;
        crowded = !space.contacts.crowding.allowsStep(space.world(), units.pixelsPerMetre)
                || !space.contacts.fastBodies.allowsStep((float) time.fixedStep());
        if (crowded && !wasCrowded) {
            log.error(
                    "too many bodies overlap, like more than 500 on one spot or 1,400 that rush through one; the world stands still until they are spread out, slowed or destroyed");
        }
        return !crowded;
    }

    public void placeSprites(double alpha) {
        bodies.followers.place(paused ? 1 : (float) alpha);
    }

    @Override
    public void setGravity(float x, float y) {
        owner.check();
        if (!space.gravity.equals(Units.checked("x", x), Units.checked("y", y))) {
            space.gravity.set(x, y);
            space.applyGravity();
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
        space.applyGravity();
    }

    @Override
    public void setSleeping(boolean allowed) {
        owner.check();
        if (allowed != space.allowsSleep) {
            space.allowsSleep = allowed;
            bodies.pool.forEach(body -> body.body.setSleepingAllowed(allowed));
        }
    }

    @Override
    public void setPaused(boolean changed) {
        owner.check();
        paused = changed;
    }

    /** Returns what puts the world's own settings back. */
    public Runnable saveState() {
        Vector2f gravity = new Vector2f(space.gravity);
        float scale = units.pixelsPerMetre;
        boolean sleeps = space.allowsSleep;
        boolean wasPaused = paused;
        Runnable followers = bodies.followers.saveState();
        return () -> {
            units.pixelsPerMetre = scale;
            space.applyGravity();
            setGravity(gravity.x, gravity.y);
            setSleeping(sleeps);
            paused = wasPaused;
            followers.run();
        };
    }

    /** Drops an empty world. A used one finds pairs in another order, so the same game would go differently in it. */
    public void restart() {
        warnings.clear();
        crowded = false;
        if (bodies.count() == 0) {
            space.close();
        }
    }

    @Override
    public void reset() {
        Arrays.stream(bodies.all()).forEach(bodies::destroy);
    }

    private boolean matches(RigidBody body, int mask) {
        return (body.traits.layers & mask) != 0 && isLive.test(body);
    }

    @Override
    public Optional<RayHit> raycast(float x1, float y1, float x2, float y2, int mask) {
        owner.check();
        Vector2 from = new Vector2(units.coordinate("x1", x1), units.coordinate("y1", y1));
        Vector2 to = new Vector2(units.coordinate("x2", x2), units.coordinate("y2", y2));
        AtomicReference<RayHit> nearest = new AtomicReference<>();
        if (space.exists() && from.dst2(to) > 1e-12f) {
            space.world()
                    .rayCast(
                            (fixture, point, normal, fraction) -> {
                                RigidBody body = RigidBody.of(fixture);
                                if (body.traits.sensor || !matches(body, mask)) {
                                    return -1;
                                }
                                nearest.set(new RayHit(
                                        body.handle,
                                        point.x * units.pixelsPerMetre,
                                        point.y * units.pixelsPerMetre,
                                        normal.x,
                                        normal.y));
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
        Vector2 corner = units.point(x, y);
        float right = x + Check.range("width", width, 0, 2 * Units.MAX_COORDINATE);
        float bottom = y + Check.range("height", height, 0, 2 * Units.MAX_COORDINATE);
        Set<RigidBody> near = new LinkedHashSet<>();
        Set<RigidBody> around = new HashSet<>();
        if (space.exists()) {
            space.world()
                    .QueryAABB(
                            fixture -> {
                                near.add(RigidBody.of(fixture));
                                if (fixture.testPoint(corner)) {
                                    around.add(RigidBody.of(fixture));
                                }
                                return true;
                            },
                            corner.x,
                            corner.y,
                            right / units.pixelsPerMetre,
                            bottom / units.pixelsPerMetre);
        }
        return near.stream()
                .filter(body -> matches(body, mask)
                        && (around.contains(body) || (width + height > 0 && reachesInto(body, x, y, right, bottom))))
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
        joints.pool.forEach(link -> DebugDrawing.joint(shapes, link, units));
    }

    @Override
    public void close() {
        space.close();
    }
}
