package dev.rille.runtime.physics.internal;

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

    /** The pairs that were refused since {@link #beforeStep}. */
    long refused;

    private long step;
    private long room = FREE_PAIRS;

    void beforeStep(SolverWorld<Collider> world) {
        step++;
        room = refused > 0 ? 0 : FREE_PAIRS + (long) MORE_FOR_EACH_BODY * world.bodyCount() - world.contactCount();
        refused = 0;
        if (room <= 0) {
            for (Contact<Collider> contact : world.contacts()) {
                count(contact.first().body, contact.second().body);
            }
        }
    }

    @Override
    public boolean shouldCollide(Collider first, Collider second) {
        RigidBody a = current(first.body);
        RigidBody b = current(second.body);
        if (!a.settings.meets(b.settings)) {
            return false;
        }
        boolean senses = a.settings.sensor || b.settings.sensor;
        boolean tooMany = areDynamic(a, b)
                ? room <= 0
                        && Math.min(a.dynamicPairs, b.dynamicPairs)
                                >= (senses ? SENSOR_PAIRS_IN_A_CROWD : PAIRS_IN_A_CROWD)
                : Math.min(a.sceneryPairs, b.sceneryPairs) >= MOST_SCENERY_PAIRS;
        if (tooMany) {
            refused++;
            return false;
        }
        room--;
        count(a, b);
        return true;
    }

    private static boolean areDynamic(RigidBody a, RigidBody b) {
        return a.settings.type == BodyType.DYNAMIC && b.settings.type == BodyType.DYNAMIC;
    }

    private void count(RigidBody a, RigidBody b) {
        if (areDynamic(current(a), current(b))) {
            a.dynamicPairs++;
            b.dynamicPairs++;
        } else {
            a.sceneryPairs++;
            b.sceneryPairs++;
        }
    }

    private RigidBody current(RigidBody body) {
        if (body.pairsOfStep != step) {
            body.pairsOfStep = step;
            body.dynamicPairs = 0;
            body.sceneryPairs = 0;
        }
        return body;
    }
}
