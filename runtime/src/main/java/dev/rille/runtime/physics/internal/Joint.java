package dev.rille.runtime.physics.internal;

import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.Resource;
import dev.rille.runtime.physics.internal.solver.SolverJoint;
import java.util.List;
import org.joml.Vector2f;

/** A joint of the solver, and the bodies that it ends with. */
final class Joint implements Resource {
    final Kind kind;
    final SolverJoint inSolver;
    long handle;
    private final HandlePool<Joint> pool;
    private final List<RigidBody> ends;
    boolean released;
    Limits limits = Limits.NONE;
    Motor motor = new Motor(0, 0);
    /** Of a mouse joint, in pixels. */
    final Vector2f target = new Vector2f();

    private final Units units;

    enum Kind {
        DISTANCE,
        REVOLUTE,
        PRISMATIC,
        WELD,
        MOUSE
    }

    /** Like {@link Motor}, as the game gave them. */
    record Limits(float lower, float upper) {
        static final Limits NONE = new Limits(Float.NEGATIVE_INFINITY, Float.POSITIVE_INFINITY);
    }

    record Motor(float speed, float strength) {}

    Joint(Kind kind, SolverJoint inSolver, HandlePool<Joint> pool, List<RigidBody> ends, Units units) {
        this.kind = kind;
        this.inSolver = inSolver;
        this.pool = pool;
        this.ends = ends;
        this.units = units;
        ends.forEach(body -> body.joints.add(this));
    }

    void wake() {
        ends.forEach(end -> end.body.setAwake(true));
    }

    /** Tells whether it keeps two bodies from colliding. */
    boolean keepsApart(RigidBody a, RigidBody b) {
        return kind != Kind.DISTANCE && ends.contains(a) && ends.contains(b);
    }

    private float travel(float amount) {
        return kind == Kind.REVOLUTE ? (float) Math.toRadians(amount) : amount / units.pixelsPerMetre;
    }

    void setLimits(Limits changed) {
        limits = changed;
        if (limits.equals(Limits.NONE)) {
            inSolver.setLimits(false, 0, 0);
        } else {
            inSolver.setLimits(true, travel(limits.lower), travel(limits.upper));
        }
    }

    void setMotor(Motor changed) {
        motor = changed;
        float force = motor.strength / units.pixelsPerMetre;
        inSolver.setMotor(travel(motor.speed), kind == Kind.REVOLUTE ? force / units.pixelsPerMetre : force);
    }

    void setTarget(float x, float y) {
        inSolver.setTarget(units.point(x, y));
        target.set(x, y);
    }

    @Override
    public Runnable saveState() {
        if (kind == Kind.MOUSE) {
            Vector2f saved = new Vector2f(target);
            return () -> {
                if (!released) {
                    setTarget(saved.x, saved.y);
                }
            };
        }
        Limits savedLimits = limits;
        Motor savedMotor = motor;
        return () -> {
            // Setting either wakes the bodies.
            if (!released && !(limits.equals(savedLimits) && motor.equals(savedMotor))) {
                setLimits(savedLimits);
                setMotor(savedMotor);
            }
        };
    }

    /** Ends the handle, if the game has not. */
    void end() {
        if (pool.find(handle) != null) {
            pool.destroy(handle);
        }
    }

    @Override
    public void release() {
        if (!released) {
            released = true;
            ends.forEach(body -> body.joints.remove(this));
            boolean keptApart = ends.size() == 2 && kind != Kind.DISTANCE;
            inSolver.destroy();
            if (keptApart) {
                ends.get(0).forEachPart(Part::refilter);
            }
        }
    }
}
