package dev.rille.runtime.physics.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.Joints;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import dev.rille.runtime.physics.internal.solver.SolverJoint;
import java.util.List;
import java.util.function.BiFunction;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/** Box2D moves a joint's second body against its first, so ours are given to it the other way round. */
final class JointStore implements Joints {
    /** In metres a second squared. */
    private static final float MOUSE_PULL = 5000;

    private static final float SPRING_DAMPING = 0.3f;

    final HandlePool<Joint> pool;
    private final HandlePool<RigidBody> bodies;
    private final Simulation simulation;
    private final Units units;

    JointStore(HandleRegistry handles, HandlePool<RigidBody> bodies, Simulation simulation) {
        pool = handles.newPool(HandleKind.JOINT);
        this.bodies = bodies;
        this.simulation = simulation;
        units = simulation.units;
    }

    private long add(
            Joint.Kind kind,
            long a,
            long b,
            BiFunction<SolverBody<Collider>, SolverBody<Collider>, SolverJoint> create) {
        pool.checkThread();
        if (a == b) {
            throw new ArgumentException("b", "a body cannot be joined to itself");
        }
        List<RigidBody> ends = b == 0 ? List.of(bodies.get(a)) : List.of(bodies.get(a), bodies.get(b));
        SolverJoint made = create.apply(b == 0 ? simulation.world().ground() : ends.get(1).body, ends.get(0).body);
        Joint joint = new Joint(kind, made, pool, ends, units);
        joint.wake();
        joint.handle = pool.add(joint);
        return joint.handle;
    }

    @Override
    public long createDistance(long a, long b, Vector2fc onA, Vector2fc onB, float frequency) {
        return add(Joint.Kind.DISTANCE, a, b, (base, moving) -> {
            Vector2f onBase = new Vector2f(units.coordinate("bx", onB.x()), units.coordinate("by", onB.y()));
            Vector2f onMoving = new Vector2f(units.coordinate("ax", onA.x()), units.coordinate("ay", onA.y()));
            float hertz = frequency == 0 ? 0 : Check.range("frequency", frequency, 0.01, 1000);
            return simulation.world().newDistanceJoint(base, moving, onBase, onMoving, hertz, SPRING_DAMPING);
        });
    }

    @Override
    public long createRevolute(long a, long b, float x, float y) {
        return add(
                Joint.Kind.REVOLUTE,
                a,
                b,
                (base, moving) -> simulation.world().newRevoluteJoint(base, moving, units.point(x, y)));
    }

    @Override
    public long createPrismatic(long a, long b, float axisX, float axisY) {
        Vector2f axis = new Vector2f(Units.checked("axis_x", axisX), Units.checked("axis_y", axisY));
        if (axis.length() < 1e-6f) {
            throw new ArgumentException("axis_x", "the axis has no length");
        }
        Vectors.normalize(axis);
        return add(
                Joint.Kind.PRISMATIC, a, b, (base, moving) -> simulation.world().newPrismaticJoint(base, moving, axis));
    }

    @Override
    public long createWeld(long a, long b) {
        return add(Joint.Kind.WELD, a, b, (base, moving) -> simulation.world().newWeldJoint(base, moving));
    }

    @Override
    public long createMouse(long body, float x, float y) {
        if (bodies.get(body).settings.type != BodyType.DYNAMIC) {
            throw new ArgumentException("body", "only a dynamic body can be dragged");
        }
        float maxForce = MOUSE_PULL * bodies.get(body).weight.mass();
        long joint = add(
                Joint.Kind.MOUSE,
                body,
                0,
                (base, moving) -> simulation.world().newMouseJoint(base, moving, units.point(x, y), maxForce));
        pool.get(joint).target.set(x, y);
        return joint;
    }

    private static Joint woken(Joint joint) {
        if (joint.released) {
            throw new ArgumentException("joint", "it ended when its body stopped being dynamic");
        }
        joint.wake();
        return joint;
    }

    private Joint mouse(long handle) {
        Joint joint = pool.get(handle);
        if (joint.kind != Joint.Kind.MOUSE) {
            throw new ArgumentException("joint", "only a mouse joint has a target");
        }
        return joint;
    }

    private Joint hingeOrSlider(long handle) {
        Joint joint = pool.get(handle);
        if (joint.kind != Joint.Kind.REVOLUTE && joint.kind != Joint.Kind.PRISMATIC) {
            throw new ArgumentException("joint", "only revolute and prismatic joints have limits and motors");
        }
        return joint;
    }

    private static float travel(Joint joint, String name, float amount) {
        return joint.kind == Joint.Kind.REVOLUTE ? Units.degrees(name, amount) : Units.checked(name, amount);
    }

    @Override
    public void setTarget(long joint, float x, float y) {
        woken(mouse(joint)).setTarget(x, y);
    }

    @Override
    public Vector2f target(long joint, Vector2f out) {
        return out.set(mouse(joint).target);
    }

    @Override
    public void setLimits(long joint, float lower, float upper) {
        Check.range("upper", upper, Units.checked("lower", lower), Units.MAX_COORDINATE);
        woken(hingeOrSlider(joint)).setLimits(new Joint.Limits(lower, upper));
    }

    @Override
    public float lowerLimit(long joint) {
        return pool.get(joint).limits.lower();
    }

    @Override
    public float upperLimit(long joint) {
        return pool.get(joint).limits.upper();
    }

    @Override
    public void setMotor(long handle, float speed, float strength) {
        float level = Check.level("strength", strength, 0, Units.MAX_EFFORT);
        Joint joint = woken(hingeOrSlider(handle));
        joint.setMotor(new Joint.Motor(travel(joint, "speed", speed), level));
    }

    @Override
    public float motorSpeed(long joint) {
        return pool.get(joint).motor.speed();
    }

    @Override
    public float motorStrength(long joint) {
        return pool.get(joint).motor.strength();
    }

    @Override
    public void destroy(long joint) {
        pool.destroy(joint);
    }
}
