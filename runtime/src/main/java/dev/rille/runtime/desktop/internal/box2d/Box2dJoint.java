package dev.rille.runtime.desktop.internal.box2d;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Joint;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.physics.box2d.joints.MouseJoint;
import com.badlogic.gdx.physics.box2d.joints.PrismaticJoint;
import com.badlogic.gdx.physics.box2d.joints.RevoluteJoint;
import dev.rille.runtime.physics.internal.solver.SolverJoint;
import org.joml.Vector2f;
import org.joml.Vector2fc;

record Box2dJoint(World world, Joint joint) implements SolverJoint {
    @Override
    public Vector2f firstAnchor() {
        return Box2dBody.copy(joint.getAnchorA(), new Vector2f());
    }

    @Override
    public Vector2f secondAnchor() {
        return Box2dBody.copy(joint.getAnchorB(), new Vector2f());
    }

    @Override
    public void setLimits(boolean enabled, float lower, float upper) {
        if (joint instanceof RevoluteJoint hinge) {
            hinge.setLimits(lower, upper);
            hinge.enableLimit(enabled);
        } else if (joint instanceof PrismaticJoint slider) {
            slider.setLimits(lower, upper);
            slider.enableLimit(enabled);
        }
    }

    @Override
    public void setMotor(float speed, float strength) {
        if (joint instanceof RevoluteJoint hinge) {
            hinge.setMotorSpeed(speed);
            hinge.setMaxMotorTorque(strength);
            hinge.enableMotor(strength > 0);
        } else if (joint instanceof PrismaticJoint slider) {
            slider.setMotorSpeed(speed);
            slider.setMaxMotorForce(strength);
            slider.enableMotor(strength > 0);
        }
    }

    @Override
    public void setTarget(Vector2fc target) {
        ((MouseJoint) joint).setTarget(new Vector2(target.x(), target.y()));
    }

    @Override
    public void destroy() {
        world.destroyJoint(joint);
    }
}
