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
    private Limits limits = new Limits(false, 0, 0);
    private Motor motor = new Motor(0, 0);

    enum Kind {
        DISTANCE,
        REVOLUTE,
        PRISMATIC,
        WELD,
        MOUSE
    }

    /** Like {@link Motor}, in Box2D's units for a hinge or for a slider. */
    record Limits(boolean enabled, float lower, float upper) {}

    record Motor(float speed, float strength) {}

    Joint(Kind kind, SolverJoint inSolver, HandlePool<Joint> pool, List<RigidBody> ends) {
        this.kind = kind;
        this.inSolver = inSolver;
        this.pool = pool;
        this.ends = ends;
        ends.forEach(body -> body.joints.add(this));
    }

    void wake() {
        ends.forEach(end -> end.body.setAwake(true));
    }

    void setLimits(Limits changed) {
        limits = changed;
        inSolver.setLimits(limits.enabled, limits.lower, limits.upper);
    }

    void setMotor(Motor changed) {
        motor = changed;
        inSolver.setMotor(motor.speed, motor.strength);
    }

    @Override
    public Runnable saveState() {
        if (!released && kind == Kind.MOUSE) {
            Vector2f target = inSolver.target();
            return () -> {
                if (!released) {
                    inSolver.setTarget(target);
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
                ends.get(0).findPairsAgain();
            }
        }
    }
}
