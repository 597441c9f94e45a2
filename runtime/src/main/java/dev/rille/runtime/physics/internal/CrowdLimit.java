package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import java.util.HashSet;
import java.util.Set;
import org.joml.Vector2f;

/** Box2D's work grows with the cube of the bodies that lie on one spot, and some thousands of them crash it. */
final class CrowdLimit {
    private static final int MOST_PAIRS = 250_000;
    private static final int MORE_FOR_EACH_BODY = 20;

    /** So few cannot make too many pairs in one step. */
    private static final int HARMLESS = 100;

    /** Those that were made or put somewhere since the last step, whose pairs Box2D has yet to find. */
    final Set<RigidBody> placed = new HashSet<>();

    private long pairs;

    boolean allowsStep(SolverWorld<Collider> world, float pixelsPerMetre) {
        long most = MOST_PAIRS + (long) MORE_FOR_EACH_BODY * world.bodyCount();
        pairs = world.contactCount();
        if (placed.size() > HARMLESS) {
            for (RigidBody body : placed) {
                // A chain's box says nothing of where its segments are.
                if (pairs <= most && body.outline.shape != BodyShape.CHAIN) {
                    countNeighbours(world, body.vertices(), pixelsPerMetre, most);
                }
            }
        }
        if (pairs <= most) {
            placed.clear();
        }
        return pairs <= most;
    }

    private void countNeighbours(SolverWorld<Collider> world, float[] corners, float pixelsPerMetre, long most) {
        Vector2f min = new Vector2f(Float.POSITIVE_INFINITY);
        Vector2f max = new Vector2f(Float.NEGATIVE_INFINITY);
        for (int i = 0; i < corners.length; i += 2) {
            min.set(Math.min(min.x, corners[i]), Math.min(min.y, corners[i + 1]));
            max.set(Math.max(max.x, corners[i]), Math.max(max.y, corners[i + 1]));
        }
        world.query(
                collider -> ++pairs <= most,
                min.x / pixelsPerMetre,
                min.y / pixelsPerMetre,
                max.x / pixelsPerMetre,
                max.y / pixelsPerMetre);
    }
}
