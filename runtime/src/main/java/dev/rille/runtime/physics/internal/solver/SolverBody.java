package dev.rille.runtime.physics.internal.solver;

import dev.rille.runtime.physics.BodyType;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/** A body in a {@link SolverWorld}. A vector or an array that a method returns is reused by its next call on the same body. */
public interface SolverBody<T> {
    // The places in a transform.
    int X = 0;
    int Y = 1;
    int COS = 2;
    int SIN = 3;

    /** Like the other shapes, it lies around the position and has no density. */
    void addCircle(float radius, T tag);

    void addBox(float halfWidth, float halfHeight, T tag);

    /** It is convex, with at most 8 corners, none of them close or in line. */
    void addPolygon(float[] corners, T tag);

    void addChain(float[] points, boolean closed, T tag);

    /** Applies to all its shapes, and not to the contacts that they already have. */
    void setSurface(float friction, float restitution, boolean sensor);

    /** Has the {@link CollisionFilter} asked again about all pairs of its shapes. */
    void refilter();

    boolean contains(Vector2fc point);

    /** This drops its contacts, and resets its mass. */
    void setType(BodyType type);

    /** This resets its mass. */
    void setFixedRotation(boolean fixed);

    void setMass(float mass, float inertia);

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

    /** Acts on its centre, and wakes it. */
    void addForce(float x, float y);

    /** Wakes it. */
    void addTorque(float torque);

    /** Acts on its centre, and wakes it. */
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
