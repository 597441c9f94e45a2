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
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.FixtureHit;
import dev.rille.runtime.physics.Fixtures;
import dev.rille.runtime.physics.Joints;
import dev.rille.runtime.physics.Physics;
import dev.rille.runtime.physics.RayHit;
import dev.rille.runtime.physics.internal.solver.Solver;
import dev.rille.runtime.physics.internal.terrain.TerrainSource;
import dev.rille.runtime.shape.Shapes;
import dev.rille.runtime.sprite.Sprites2d;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.joml.Vector2f;

public final class PhysicsWorld implements Physics, Subject {
    private final Owner owner;
    private final Simulation simulation;
    private final Units units;
    private final BodyStore bodies;
    private final JointStore joints;
    private final Stepper stepper;
    private final FixtureStore fixtures;
    private final WorldQueries queries;
    private final BodyPainter painter;
    private final EventBus events;
    private final Predicate<Part> isLive = this::isLive;
    private boolean paused;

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
        painter = new BodyPainter(shapes, units);
        queries = new WorldQueries(owner, simulation, isLive);
        bodies = new BodyStore(handles, simulation, painter, new GroundCheck(simulation, isLive), sprites);
        fixtures = new FixtureStore(handles, bodies.pool, simulation.terrains, queries, painter);
        joints = new JointStore(handles, bodies.pool, simulation);
        stepper = new Stepper(simulation, bodies.pool, time, log);
        this.events = events;
    }

    @Override
    public Bodies bodies() {
        return bodies;
    }

    private boolean isLive(Part part) {
        return bodies.pool.find(part.body.handle) != null
                && (part.fixture == 0 || fixtures.pool.find(part.fixture) != null);
    }

    /**
     * Creates a static body from merged outlines. It asks for a source at first and after each {@link Terrain#reset}, and
     * runs the last argument when it has been destroyed.
     */
    public Terrain createTerrain(Supplier<TerrainSource> sources, Runnable onRelease) {
        long handle = bodies.add(new Vector2f(), Outline.NONE, 0);
        bodies.setType(handle, BodyType.STATIC);
        return new Terrain(bodies.pool.get(handle), simulation.terrains, sources, onRelease);
    }

    public void destroyIfLive(Terrain terrain) {
        if (isLive(terrain.body.own)) {
            bodies.destroy(terrain.handle());
        }
    }

    @Override
    public Fixtures fixtures() {
        return fixtures;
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
        fixtures.pool.forEachAwaitingCommit(Fixture::detach);
        joints.pool.forEachAwaitingCommit(Joint::release);
        if (simulation.exists() && stepper.hasRoom()) {
            bodies.attachedSprites.beforeStep();
            stepper.step(joints.pool.count() > 0 || fixtures.pool.count() > 0);
            simulation.contacts.events.deliver(events, isLive);
        }
    }

    /** Tells whether this frame's steps have left room for another. Catching up on slow steps would only stall longer. */
    public boolean allowsAnotherStep(boolean isLast) {
        simulation.contacts.budget.stepsFollow = !isLast;
        return stepper.allowsAnotherStep();
    }

    public void beginFrame() {
        simulation.contacts.budget.beginFrame();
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
    public void setIterations(int velocity, int position) {
        owner.check();
        stepper.setIterations(velocity, position);
    }

    @Override
    public Vector2f gravity(Vector2f out) {
        owner.check();
        return out.set(simulation.gravity);
    }

    @Override
    public float scale() {
        owner.check();
        return units.pixelsPerMetre;
    }

    @Override
    public boolean allowsSleeping() {
        owner.check();
        return simulation.allowsSleep;
    }

    @Override
    public boolean isPaused() {
        owner.check();
        return paused;
    }

    @Override
    public int velocityIterations() {
        owner.check();
        return stepper.velocityIterations;
    }

    @Override
    public int positionIterations() {
        owner.check();
        return stepper.positionIterations;
    }

    @Override
    public Runnable saveForReload() {
        Vector2f gravity = new Vector2f(simulation.gravity);
        float scale = units.pixelsPerMetre;
        boolean sleeps = simulation.allowsSleep;
        boolean wasPaused = paused;
        int velocity = stepper.velocityIterations;
        int position = stepper.positionIterations;
        Runnable attachedSprites = bodies.attachedSprites.saveState();
        return () -> {
            units.pixelsPerMetre = scale;
            simulation.applyGravity();
            setGravity(gravity.x, gravity.y);
            setSleeping(sleeps);
            paused = wasPaused;
            setIterations(velocity, position);
            attachedSprites.run();
        };
    }

    /** Drops an empty world. A used one finds pairs in another order, so the same game would go differently in it. */
    @Override
    public void endRun() {
        stepper.endRun();
        if (bodies.count() == 0) {
            simulation.close();
        }
    }

    @Override
    public void reset() {
        Arrays.stream(bodies.all()).forEach(bodies::destroy);
    }

    @Override
    public Optional<RayHit> raycast(float x1, float y1, float x2, float y2, int mask) {
        return fixtures.raycast(x1, y1, x2, y2, mask).map(FixtureHit::hit);
    }

    @Override
    public long[] bodiesIn(float x, float y, float width, float height, int mask) {
        return queries.bodiesIn(x, y, width, height, mask);
    }

    @Override
    public void draw() {
        bodies.pool.forEach(painter::outline);
        joints.pool.forEach(painter::outline);
    }

    @Override
    public void release() {
        simulation.close();
    }
}
