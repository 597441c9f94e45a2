package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.Joint;
import com.badlogic.gdx.physics.box2d.JointDef;
import com.badlogic.gdx.physics.box2d.joints.DistanceJointDef;
import com.badlogic.gdx.physics.box2d.joints.MouseJoint;
import com.badlogic.gdx.physics.box2d.joints.MouseJointDef;
import com.badlogic.gdx.physics.box2d.joints.PrismaticJoint;
import com.badlogic.gdx.physics.box2d.joints.PrismaticJointDef;
import com.badlogic.gdx.physics.box2d.joints.RevoluteJoint;
import com.badlogic.gdx.physics.box2d.joints.RevoluteJointDef;
import com.badlogic.gdx.physics.box2d.joints.WeldJointDef;
import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.HandleRegistry;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.Joints;
import java.util.List;
import java.util.function.BiFunction;
import org.joml.Vector2fc;

/** Box2D moves a joint's second body against its first, so ours are given to it the other way round. */
final class JointStore implements Joints {
    /** In metres a second squared. */
    private static final float MOUSE_PULL = 5000;

    private static final float SPRING_DAMPING = 0.3f;

    final HandlePool<Link> pool;
    private final HandlePool<RigidBody> bodies;
    private final Space space;
    private final Units units;

    JointStore(HandleRegistry handles, HandlePool<RigidBody> bodies, Space space) {
        pool = handles.newPool(HandleKind.JOINT);
        this.bodies = bodies;
        this.space = space;
        units = space.units;
    }

    private long add(long a, long b, BiFunction<Body, Body, JointDef> define) {
        pool.checkThread();
        if (a == b) {
            throw new ArgumentException("b", "a body cannot be joined to itself");
        }
        List<RigidBody> ends = b == 0 ? List.of(bodies.get(a)) : List.of(bodies.get(a), bodies.get(b));
        JointDef definition = define.apply(b == 0 ? space.ground() : ends.get(1).body, ends.get(0).body);
        Link link = new Link(space.world().createJoint(definition), space.world(), pool, ends);
        link.wake();
        link.handle = pool.add(link);
        return link.handle;
    }

    @Override
    public long createDistance(long a, long b, Vector2fc onA, Vector2fc onB, float frequency) {
        return add(a, b, (base, moving) -> {
            DistanceJointDef joint = new DistanceJointDef();
            joint.initialize(
                    base,
                    moving,
                    new Vector2(units.coordinate("bx", onB.x()), units.coordinate("by", onB.y())),
                    new Vector2(units.coordinate("ax", onA.x()), units.coordinate("ay", onA.y())));
            joint.frequencyHz = frequency == 0 ? 0 : Check.range("frequency", frequency, 0.01, 1000);
            joint.dampingRatio = SPRING_DAMPING;
            joint.collideConnected = true;
            return joint;
        });
    }

    @Override
    public long createRevolute(long a, long b, float x, float y) {
        return add(a, b, (base, moving) -> {
            RevoluteJointDef joint = new RevoluteJointDef();
            joint.initialize(base, moving, units.point(x, y));
            return joint;
        });
    }

    @Override
    public long createPrismatic(long a, long b, float axisX, float axisY) {
        Vector2 axis = new Vector2(Units.checked("axis_x", axisX), Units.checked("axis_y", axisY));
        if (axis.len() < 1e-6f) {
            throw new ArgumentException("axis_x", "the axis has no length");
        }
        return add(a, b, (base, moving) -> {
            PrismaticJointDef joint = new PrismaticJointDef();
            joint.initialize(base, moving, moving.getPosition().cpy(), axis.nor());
            return joint;
        });
    }

    @Override
    public long createWeld(long a, long b) {
        return add(a, b, (base, moving) -> {
            WeldJointDef joint = new WeldJointDef();
            joint.initialize(base, moving, moving.getPosition().cpy());
            return joint;
        });
    }

    @Override
    public long createMouse(long body, float x, float y) {
        if (bodies.get(body).traits.type != BodyType.DYNAMIC) {
            throw new ArgumentException("body", "only a dynamic body can be dragged");
        }
        return add(body, 0, (base, moving) -> {
            MouseJointDef joint = new MouseJointDef();
            joint.bodyA = base;
            joint.bodyB = moving;
            joint.target.set(units.point(x, y));
            joint.maxForce = MOUSE_PULL * moving.getMass();
            return joint;
        });
    }

    private Joint woken(long handle) {
        if (pool.get(handle).released) {
            throw new ArgumentException("joint", "it ended when its body stopped being dynamic");
        }
        pool.get(handle).wake();
        return pool.get(handle).joint;
    }

    @Override
    public void setTarget(long joint, float x, float y) {
        if (!(woken(joint) instanceof MouseJoint mouse)) {
            throw new ArgumentException("joint", "only a mouse joint has a target");
        }
        mouse.setTarget(units.point(x, y));
    }

    @Override
    public void setLimits(long handle, float lower, float upper) {
        Check.range("upper", upper, Units.checked("lower", lower), Units.MAX_COORDINATE);
        pool.get(handle)
                .setLimits(new Link.Limits(true, travel(handle, "lower", lower), travel(handle, "upper", upper)));
    }

    @Override
    public void setMotor(long handle, float speed, float strength) {
        float force = Check.range("strength", strength, 0, Units.MAX_EFFORT) / units.pixelsPerMetre;
        pool.get(handle)
                .setMotor(new Link.Motor(
                        travel(handle, "speed", speed), isHinge(handle) ? force / units.pixelsPerMetre : force));
    }

    private float travel(long handle, String name, float amount) {
        return isHinge(handle) ? Units.radians(name, amount) : units.coordinate(name, amount);
    }

    /** Refuses a joint that is not a slider either. */
    private boolean isHinge(long handle) {
        Joint joint = woken(handle);
        if (!(joint instanceof RevoluteJoint || joint instanceof PrismaticJoint)) {
            throw new ArgumentException("joint", "only revolute and prismatic joints have limits and motors");
        }
        return joint instanceof RevoluteJoint;
    }

    @Override
    public void destroy(long joint) {
        pool.destroy(joint);
    }
}
