package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.physics.internal.solver.SolverWorld;
import java.util.HashSet;
import java.util.Set;

/** Box2D's work grows with the cube of the bodies that lie on one spot, and some thousands of them crash it. */
final class CrowdLimit {
    private static final int MOST_PAIRS = 250_000;
    private static final int MORE_FOR_EACH_BODY = 20;

    /** So few cannot make too many pairs in one step. */
    private static final int HARMLESS = 100;

    /** Those that were made or put somewhere since the last step, whose pairs Box2D has yet to find. */
    final Set<Part> placed = new HashSet<>();

    private long pairs;

    boolean allowsStep(SolverWorld<Collider> world) {
        long most = MOST_PAIRS + (long) MORE_FOR_EACH_BODY * world.bodyCount();
        pairs = world.contactCount();
        if (placed.size() > HARMLESS) {
            for (Part part : placed) {
                // A chain's box says nothing of where its segments are.
                if (pairs <= most && part.outline.shape != BodyShape.CHAIN) {
                    part.queryBounds(collider -> ++pairs <= most);
                }
            }
        }
        if (pairs <= most) {
            placed.clear();
        }
        return pairs <= most;
    }
}
