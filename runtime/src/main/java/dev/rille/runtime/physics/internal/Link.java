package dev.rille.runtime.physics.internal;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Joint;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.physics.box2d.joints.MouseJoint;
import com.badlogic.gdx.physics.box2d.joints.PrismaticJoint;
import com.badlogic.gdx.physics.box2d.joints.RevoluteJoint;
import dev.rille.runtime.handle.internal.HandlePool;
import dev.rille.runtime.handle.internal.Resource;
import java.util.List;

/** A Box2D joint, and the bodies that it ends with. */
final class Link implements Resource {
    final Joint joint;
    long handle;
    private final World world;
    private final HandlePool<Link> pool;
    private final List<RigidBody> ends;
    boolean released;
    private Limits limits = new Limits(false, 0, 0);
    private Motor motor = new Motor(0, 0);

    /** Like {@link Motor}, in Box2D's units for a hinge or for a slider. */
    record Limits(boolean enabled, float lower, float upper) {}

    record Motor(float speed, float strength) {}

    Link(Joint joint, World world, HandlePool<Link> pool, List<RigidBody> ends) {
        this.joint = joint;
        this.world = world;
        this.pool = pool;
        this.ends = ends;
        ends.forEach(body -> body.links.add(this));
    }

    void wake() {
        ends.forEach(end -> end.body.setAwake(true));
    }

    void setLimits(Limits changed) {
        limits = changed;
        if (joint instanceof RevoluteJoint hinge) {
            hinge.setLimits(limits.lower, limits.upper);
            hinge.enableLimit(limits.enabled);
        } else if (joint instanceof PrismaticJoint slider) {
            slider.setLimits(limits.lower, limits.upper);
            slider.enableLimit(limits.enabled);
        }
    }

    void setMotor(Motor changed) {
        motor = changed;
        if (joint instanceof RevoluteJoint hinge) {
            hinge.setMotorSpeed(motor.speed);
            hinge.setMaxMotorTorque(motor.strength);
            hinge.enableMotor(motor.strength > 0);
        } else if (joint instanceof PrismaticJoint slider) {
            slider.setMotorSpeed(motor.speed);
            slider.setMaxMotorForce(motor.strength);
            slider.enableMotor(motor.strength > 0);
        }
    }

    @Override
    public Runnable saveState() {
        if (!released && joint instanceof MouseJoint mouse) {
            Vector2 target = mouse.getTarget().cpy();
            return () -> {
                if (!released) {
                    mouse.setTarget(target);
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
            ends.forEach(body -> body.links.remove(this));
            boolean keptApart = ends.size() == 2 && !joint.getCollideConnected();
            world.destroyJoint(joint);
            if (keptApart) {
                ends.get(0).findPairsAgain();
            }
        }
    }
}
