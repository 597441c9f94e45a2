package dev.rille.runtime.physics.internal.solver;

import java.util.function.Predicate;
import org.joml.Vector2fc;

/**
 * A world of bodies and joints. A joint moves its second body against its first.
 *
 * @param <T> the tag that each shape carries, by which contacts and queries name it
 */
public interface SolverWorld<T> extends AutoCloseable {
    /** Hears of each shape that a ray hits, in any order. The vectors are reused. */
    interface RayListener<T> {
        /** Returns the fraction of the ray to go on with, or -1 to leave it as it is. */
        float hit(T shape, Vector2fc point, Vector2fc normal, float fraction);
    }

    void setGravity(Vector2fc gravity);

    void step(float seconds, int velocityIterations, int positionIterations);

    /** Makes the next step begin by looking for new pairs. Otherwise a step does so only at its end. */
    void findPairsInNextStep();

    /** A dynamic body with no shapes. */
    SolverBody<T> newBody(Vector2fc position, boolean allowsSleep);

    /** The static body at the origin that a joint to the world holds on to. */
    SolverBody<T> ground();

    int bodyCount();

    int contactCount();

    /** All contacts, for one loop at a time. Each is valid until the loop goes on. */
    Iterable<Contact<T>> contacts();

    /** Visits the shapes in and near a rectangle, until the visitor returns false. */
    void query(Predicate<T> visitor, float left, float top, float right, float bottom);

    void castRay(RayListener<T> listener, Vector2fc from, Vector2fc to);

    /** A rod, or a spring if the frequency is above 0. It is the only joint whose bodies still collide. */
    SolverJoint newDistanceJoint(
            SolverBody<T> base, SolverBody<T> moving, Vector2fc onBase, Vector2fc onMoving, float hertz, float damping);

    SolverJoint newRevoluteJoint(SolverBody<T> base, SolverBody<T> moving, Vector2fc anchor);

    /** The axis has a length of 1, and runs through the moving body's position. */
    SolverJoint newPrismaticJoint(SolverBody<T> base, SolverBody<T> moving, Vector2fc axis);

    /** Its anchor is the moving body's position. */
    SolverJoint newWeldJoint(SolverBody<T> base, SolverBody<T> moving);

    SolverJoint newMouseJoint(SolverBody<T> base, SolverBody<T> moving, Vector2fc target, float maxForce);

    @Override
    void close();
}
