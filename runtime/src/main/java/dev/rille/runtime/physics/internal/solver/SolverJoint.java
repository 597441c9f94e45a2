package dev.rille.runtime.physics.internal.solver;

import org.joml.Vector2f;
import org.joml.Vector2fc;

/** A joint in a {@link SolverWorld}. The vectors that it returns are the caller's. */
public interface SolverJoint {
    Vector2f firstAnchor();

    Vector2f secondAnchor();

    /** For a revolute or a prismatic joint. */
    void setLimits(boolean enabled, float lower, float upper);

    /** For a revolute or a prismatic joint. A strength of 0 turns the motor off. */
    void setMotor(float speed, float strength);

    /** For a mouse joint. */
    void setTarget(Vector2fc target);

    void destroy();
}
