package dev.rille.runtime.physics.internal.solver;

import dev.rille.runtime.physics.BodyType;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;

/** A body in a {@link SolverWorld}. A vector or an array that a method returns is reused by its next call on the same body. */
public interface SolverBody<T> {
    // The places in a transform.
    int X = 0;
    int Y = 1;
    int COS = 2;
    int SIN = 3;

    /** Like the other shapes, it is placed from the body's position. */
    SolverShape addCircle(float x, float y, float radius, T tag);

    SolverShape addBox(float x, float y, float halfWidth, float halfHeight, float angle, T tag);

    /** It is convex, with at most 8 corners, none of them close or in line. */
    SolverShape addPolygon(float[] corners, T tag);

    SolverShape addChain(float[] points, boolean closed, T tag);

    /** One segment, with the points from which and to which its outline goes on, if it does. */
    SolverShape addEdge(float[] ends, @Nullable Vector2fc before, @Nullable Vector2fc after, T tag);

    /** This drops its contacts, and resets its mass. */
    void setType(BodyType type);

    /** This resets its mass. */
    void setFixedRotation(boolean fixed);

    /** The inertia is about the centre of mass, which is given from the body's position. */
    void setMass(float mass, float inertia, float centreX, float centreY);

    void setDamping(float linear, float angular);

    void setGravityScale(float scale);

    void setBullet(boolean bullet);

    Vector2fc position();

    float angle();

    /** Its position and the solver's own cosine and sine of its angle, at {@link #X} to {@link #SIN}. */
    float[] transform();

    void setTransform(float x, float y, float angle);

    Vector2fc velocity();

    /** Of the part of it that is at a point in the world. */
    Vector2f velocityAt(Vector2fc point, Vector2f out);

    void setVelocity(float x, float y);

    float spin();

    void setSpin(float spin);

    /** Acts on its centre of mass, and wakes it. */
    void addForce(float x, float y);

    /** Wakes it. */
    void addTorque(float torque);

    /** Acts on its centre of mass, and wakes it. */
    void addImpulse(float x, float y, float turning);

    boolean isAwake();

    /** Putting it to sleep stops it, whatever its type. */
    void setAwake(boolean awake);

    boolean allowsSleep();

    void setAllowsSleep(boolean allowed);

    boolean isActive();

    /** An inactive body takes no part in the world, and has no contacts. */
    void setActive(boolean active);

    /** Its joints must be destroyed first. */
    void destroy();
}
