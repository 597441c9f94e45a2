package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.CollisionFilter;
import dev.rille.runtime.physics.internal.solver.Contact;
import dev.rille.runtime.physics.internal.solver.SolverWorld;

/**
 * Decides which pairs Box2D keeps. It searches a body's pairs for each new one, so its work grows with the cube of a
 * crowd. Once there are too many pairs, each body in the crowd gets only a few.
 */
final class PairFilter implements CollisionFilter<Collider> {
    private static final int FREE_PAIRS = 10_000;
    private static final int MORE_FOR_EACH_BODY = 10;
    private static final int PAIRS_IN_A_CROWD = 24;
    private static final int SENSOR_PAIRS_IN_A_CROWD = 250;
    /** Of a long body that lies on a chain, which makes a pair with each segment. */
    private static final int MOST_SCENERY_PAIRS = 1000;

    /** A capsule is three shapes to Box2D, so it needs more pairs to meet as many neighbours. */
    private static final int SHARES_OF_A_CAPSULE = 4;

    /** The pairs that were refused since {@link #beforeStep}. */
    long refused;

    private long step;
    private long room = FREE_PAIRS;

    /** Of fixtures and capsules, beyond the one share that each body has. */
    private long extraShares;

    private static int shares(Part part) {
        return part.outline.shape == BodyShape.CAPSULE ? SHARES_OF_A_CAPSULE : 1;
    }

    void countShapes(Part part, int change) {
        extraShares += (long) change * (shares(part) - (part == part.body.own ? 1 : 0));
    }

    void beforeStep(SolverWorld<Collider> world) {
        step++;
        room = refused > 0
                ? 0
                : FREE_PAIRS + MORE_FOR_EACH_BODY * (world.bodyCount() + extraShares) - world.contactCount();
        refused = 0;
        if (room <= 0) {
            for (Contact<Collider> contact : world.contacts()) {
                count(current(contact.first().part), current(contact.second().part));
            }
        }
    }

    @Override
    public boolean shouldCollide(Collider first, Collider second) {
        Part a = current(first.part);
        Part b = current(second.part);
        if (first.forQueries || second.forQueries || !a.settings.meets(b.settings)) {
            return false;
        }
        boolean senses = a.settings.sensor || b.settings.sensor;
        boolean tooMany = areDynamic(a, b)
                ? room <= 0
                        && Math.min(a.dynamicPairs / shares(a), b.dynamicPairs / shares(b))
                                >= (senses ? SENSOR_PAIRS_IN_A_CROWD : PAIRS_IN_A_CROWD)
                : Math.min(a.body.sceneryPairs, b.body.sceneryPairs) >= MOST_SCENERY_PAIRS;
        if (tooMany) {
            refused++;
            return false;
        }
        room--;
        count(a, b);
        return true;
    }

    private static boolean areDynamic(Part a, Part b) {
        return a.settings.type == BodyType.DYNAMIC && b.settings.type == BodyType.DYNAMIC;
    }

    private void count(Part a, Part b) {
        if (areDynamic(a, b)) {
            a.dynamicPairs++;
            b.dynamicPairs++;
        } else {
            a.body.sceneryPairs++;
            b.body.sceneryPairs++;
        }
    }

    private Part current(Part part) {
        if (part.pairsOfStep != step) {
            part.pairsOfStep = step;
            part.dynamicPairs = 0;
        }
        if (part.body.pairsOfStep != step) {
            part.body.pairsOfStep = step;
            part.body.sceneryPairs = 0;
        }
        return part;
    }
}
